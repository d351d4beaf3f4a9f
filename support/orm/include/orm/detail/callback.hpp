// A borrowed callable: lets compiled code call back into templates without allocating.
#pragma once

#include <concepts>
#include <utility>

namespace orm::detail {

template <class... Arguments>
class Callback {
public:
    template <class Function>
        requires(!std::same_as<Function, Callback>)
    Callback(const Function& function)
        : function_(&function), call_([](const void* callable, Arguments... arguments) {
              (*static_cast<const Function*>(callable))(static_cast<Arguments&&>(arguments)...);
          }) {}

    void operator()(Arguments... arguments) const {
        call_(function_, static_cast<Arguments&&>(arguments)...);
    }

private:
    const void* function_;
    void (*call_)(const void*, Arguments...);
};

// Receives a short-lived value, and may move from it.
using Sink = Callback<void*>;

}  // namespace orm::detail

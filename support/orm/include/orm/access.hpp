// The one door through which the mapper reaches a private constructor or map function.
#pragma once

#include <orm/fwd.hpp>

namespace orm {

// A class opens it with `friend class orm::Access;`.
class Access {
public:
    template <class T>
    static auto make() -> decltype(T()) {
        return T();
    }

    template <class T>
    static auto make_new() -> decltype(new T()) {
        return new T();
    }

    template <class T, class Builder>
    static auto map(Builder& builder) -> decltype(T::map(builder)) {
        return T::map(builder);
    }
};

namespace detail {

template <class T, class Builder>
concept MappedOutside = requires(Builder& builder) { Mapping<T>::map(builder); };

template <class T, class Builder>
concept MappedBy = MappedOutside<T, Builder> || requires(Builder& builder) { Access::map<T>(builder); };

template <class T, class Builder>
void run_mapping(Builder builder) {
    if constexpr (MappedOutside<T, Builder>) {
        Mapping<T>::map(builder);
    } else {
        Access::map<T>(builder);
    }
}

}  // namespace detail
}  // namespace orm

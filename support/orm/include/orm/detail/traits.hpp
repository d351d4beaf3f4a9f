// Compile-time questions about the types of members.
#pragma once

#include <memory>
#include <optional>

namespace orm::detail {

template <class T, template <class...> class Template>
inline constexpr bool is_a = false;

template <template <class...> class Template, class... Arguments>
inline constexpr bool is_a<Template<Arguments...>, Template> = true;

template <class T>
struct WithoutOptional {
    using Type = T;
};

template <class T>
struct WithoutOptional<std::optional<T>> {
    using Type = T;
};

// T, for both T and std::optional<T>.
template <class T>
using Required = typename WithoutOptional<T>::Type;

}  // namespace orm::detail

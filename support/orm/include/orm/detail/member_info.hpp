// A member pointer as run-time data: its identity, its name, and the way to its value.
#pragma once

#include <orm/detail/callback.hpp>

#include <cstddef>
#include <cstring>
#include <type_traits>

namespace orm::detail {

// The compiler spells the template arguments in this text, which is how members get their names.
template <auto... Values>
const char* signature() {
    return __PRETTY_FUNCTION__;
}

// One object a member, so its address identifies the member.
struct MemberInfo {
    const char* (*signature)();
};

template <auto Member>
inline constexpr MemberInfo member_info{&signature<Member>};

template <class Pointer>
struct MemberTraits {
    static_assert(std::is_member_pointer_v<Pointer>, "Name a member by its pointer, as in <&Order::state_>.");
};

template <class Class, class Type>
struct MemberTraits<Type Class::*> {
    using Owner = Class;
    using Value = Type;
};

// A getter stands for the value that it returns.
template <class Class, class Type>
    requires std::is_function_v<Type>
struct MemberTraits<Type Class::*> {
    using Owner = Class;
    using Value = std::remove_cvref_t<std::invoke_result_t<Type Class::*, Class&>>;
};

template <auto Member>
using OwnerOf = typename MemberTraits<decltype(Member)>::Owner;

template <auto Member>
using ValueOf = typename MemberTraits<decltype(Member)>::Value;

// A field has an offset in its object. A property has a getter and a setter instead.
struct Accessor {
    std::ptrdiff_t offset = 0;
    void (*get)(void* object, Callback<const void*> use) = nullptr;
    void (*set)(void* object, void* value) = nullptr;

    bool is_field() const { return get == nullptr; }
    void* address(void* object) const { return static_cast<char*>(object) + offset; }
};

// In the ABI of g++ and clang, a pointer to a data member is its offset.
template <class T, auto Member>
Accessor field_of() {
    ValueOf<Member> T::* const member = Member;
    Accessor accessor;
    static_assert(sizeof member == sizeof accessor.offset);
    std::memcpy(&accessor.offset, &member, sizeof member);
    return accessor;
}

template <class T, auto Getter>
void call_getter(void* object, Callback<const void*> use) {
    const ValueOf<Getter>& value = (static_cast<T*>(object)->*Getter)();
    use(&value);
}

template <class T, auto Getter, auto Setter>
void call_setter(void* object, void* value) {
    (static_cast<T*>(object)->*Setter)(static_cast<ValueOf<Getter>&&>(*static_cast<ValueOf<Getter>*>(value)));
}

}  // namespace orm::detail

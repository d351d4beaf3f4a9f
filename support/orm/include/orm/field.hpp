// A member of an entity as a query names it: orm::field<&Order::orderer_, &Orderer::name>.
#pragma once

#include <orm/detail/container_info.hpp>
#include <orm/detail/query_description.hpp>
#include <orm/detail/traits.hpp>
#include <orm/specification.hpp>

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <ranges>
#include <string>

namespace orm {

// What Field::or_null() returns. Only select() takes it.
template <class T, class Member>
struct OptionalField {
    using Root = T;
    using Value = std::optional<Member>;

    detail::Path path;
};

template <class T, class Member>
class Field {
    using Operand = detail::Required<Member>;
    using Operator = detail::Operator;

public:
    using Root = T;
    using Value = Member;

    constexpr explicit Field(const detail::Path& path) : path_(path) {}

    // Goes on into a value, a reference or the elements of a collection.
    template <class Inner, class InnerMember>
    constexpr Field<T, InnerMember> then(const Field<Inner, InnerMember>& inner) const {
        return Field<T, InnerMember>{path_.then(inner.path())};
    }

    // The index of an element in a list that has an order column.
    constexpr Field<T, std::int64_t> position() const
        requires detail::Collection<Member>
    {
        return Field<T, std::int64_t>{path_.then({.is_position = true})};
    }

    // Selects a required member where the row that holds it may be missing.
    constexpr OptionalField<T, Operand> or_null() const { return {path_}; }

    Specification<T> operator==(const Operand& value) const { return test(Operator::equal, value); }
    Specification<T> operator!=(const Operand& value) const { return test(Operator::not_equal, value); }
    Specification<T> operator<(const Operand& value) const { return test(Operator::less, value); }
    Specification<T> operator<=(const Operand& value) const { return test(Operator::less_equal, value); }
    Specification<T> operator>(const Operand& value) const { return test(Operator::greater, value); }
    Specification<T> operator>=(const Operand& value) const { return test(Operator::greater_equal, value); }

    // Both ends count.
    Specification<T> between(const Operand& low, const Operand& high) const {
        return test(Operator::between, low, high);
    }

    template <std::ranges::input_range Values = std::initializer_list<Operand>>
    Specification<T> in(const Values& values) const {
        detail::Condition condition{Operator::in, path_};
        for (const auto& value : values) {
            condition.add_operand<Operand>(value);
        }
        return Specification<T>{condition};
    }

    Specification<T> is_null() const { return test(Operator::is_null); }
    Specification<T> is_not_null() const { return !is_null(); }

    // These look at the stored text, case and all. No character is a wildcard.
    Specification<T> starts_with(const std::string& text) const { return test(Operator::starts_with, text); }
    Specification<T> contains(const std::string& text) const
        requires(!detail::Collection<Member>)
    {
        return test(Operator::contains_text, text);
    }

    template <detail::Collection Values = Member>
    Specification<T> contains(const typename Values::value_type& element) const {
        return test(Operator::has_element, element);
    }

    Sort<T> ascending() const { return Sort<T>{{path_, false}}; }
    Sort<T> descending() const { return Sort<T>{{path_, true}}; }

    constexpr const detail::Path& path() const { return path_; }

private:
    template <class... Operands>
    Specification<T> test(Operator op, const Operands&... operands) const {
        detail::Condition condition{op, path_};
        (condition.add_operand(operands), ...);
        return Specification<T>{condition};
    }

    detail::Path path_;
};

namespace detail {

template <auto First, auto... Rest>
constexpr auto make_field() {
    constexpr Field<OwnerOf<First>, ValueOf<First>> first{Path{{&member_info<First>}, 1}};
    if constexpr (sizeof...(Rest) == 0) {
        return first;
    } else {
        return first.then(make_field<Rest...>());
    }
}

}  // namespace detail

template <auto... Members>
inline constexpr auto field = detail::make_field<Members...>();

}  // namespace orm

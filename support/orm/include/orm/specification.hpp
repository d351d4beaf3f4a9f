// Conditions, orders and pages that an application can pass to a repository. None of them knows any SQL.
#pragma once

#include <orm/detail/query_description.hpp>

#include <concepts>
#include <cstdint>
#include <vector>

namespace orm {

// The default matches every T. As in SQL, a comparison with an absent value is false, and so is its negation.
template <class T>
class Specification {
public:
    Specification() = default;
    explicit Specification(const detail::Condition& condition) : condition_(condition) {}

    template <class Base>
        requires std::derived_from<T, Base>
    Specification(const Specification<Base>& other) : condition_(other.condition()) {}

    friend Specification operator&&(const Specification& left, const Specification& right) {
        return Specification{{detail::Operator::both, left.condition_, right.condition_}};
    }

    friend Specification operator||(const Specification& left, const Specification& right) {
        return Specification{{detail::Operator::either, left.condition_, right.condition_}};
    }

    Specification operator!() const { return Specification{{detail::Operator::negation, condition_, {}}}; }

    const detail::Condition& condition() const { return condition_; }

private:
    detail::Condition condition_;
};

// Made by a field's ascending() or descending(). The default has no order.
template <class T>
class Sort {
public:
    Sort() = default;
    explicit Sort(const detail::SortKey& key) : keys_{key} {}

    template <class Base>
        requires std::derived_from<T, Base>
    Sort(const Sort<Base>& other) : keys_(other.keys()) {}

    // `next` decides between the rows that this leaves equal.
    [[nodiscard]] Sort then(const Sort& next) const {
        Sort both = *this;
        for (const detail::SortKey& key : next.keys_) {
            both.keys_.push_back(key);
        }
        return both;
    }

    const std::vector<detail::SortKey>& keys() const { return keys_; }

private:
    std::vector<detail::SortKey> keys_;
};

// `start` counts from 0: start 45, size 15 is rows 46 to 60.
struct Page {
    std::int64_t start = 0;
    std::int64_t size = 0;
};

}  // namespace orm

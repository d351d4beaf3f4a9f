// An order and its number.
#pragma once

#include <orm/fwd.hpp>

#include <cstdint>
#include <string>
#include <utility>

namespace shop {

class OrderNo {
public:
    static void map(orm::Embeddable<OrderNo>& number);

    OrderNo() = default;
    explicit OrderNo(std::string value) : value_(std::move(value)) {}

    const std::string& value() const { return value_; }
    bool is_second_generation() const { return value_.starts_with('N'); }

    bool operator==(const OrderNo&) const = default;

private:
    std::string value_;
};

class Order {
public:
    static void map(orm::Entity<Order>& order);

    Order(OrderNo number, std::int64_t total) : number_(std::move(number)), total_(total) {}

    const OrderNo& number() const { return number_; }
    std::int64_t total() const { return total_; }

private:
    friend class orm::Access;
    Order() = default;

    OrderNo number_;
    std::int64_t total_ = 0;
};

}  // namespace shop

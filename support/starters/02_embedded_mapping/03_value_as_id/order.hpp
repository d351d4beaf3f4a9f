// An order and its number.
#pragma once

#include <orm/fwd.hpp>

#include <cstdint>
#include <string>
#include <utility>

namespace shop {

// Support looked an order up by a member's id, and the mapper saw nothing wrong: both are strings.
// OrderNo is meant to stop that, but the order unwraps it at once.
class OrderNo {
public:
    OrderNo() = default;
    explicit OrderNo(std::string value) : value_(std::move(value)) {}

    const std::string& value() const { return value_; }

    // TODO: Declare a map function, and add == and is_second_generation().

private:
    std::string value_;
};

class Order {
public:
    static void map(orm::Entity<Order>& order);

    Order(const OrderNo& number, std::int64_t total) : number_(number.value()), total_(total) {}

    OrderNo number() const { return OrderNo{number_}; }
    std::int64_t total() const { return total_; }

private:
    friend class orm::Access;
    Order() = default;

    // TODO: Make the id an OrderNo.
    std::string number_;
    std::int64_t total_ = 0;
};

}  // namespace shop

// An order with its mapping.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <string>
#include <utility>

namespace shop {

class Order {
public:
    static void map(orm::Entity<Order>& order) {
        order.table("purchase_order");
        order.id<&Order::number_>("order_number");
        order.column<&Order::total_>("total_amounts");
    }

    Order(std::string number, std::int64_t total) : number_(std::move(number)), total_(total) {}

    const std::string& number() const { return number_; }
    std::int64_t total() const { return total_; }

private:
    friend class orm::Access;
    Order() = default;

    std::string number_;
    std::int64_t total_ = 0;
};

}  // namespace shop

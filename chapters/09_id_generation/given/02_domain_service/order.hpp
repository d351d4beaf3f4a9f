// An order gets its number before it is constructed, so the mapper generates nothing.
#pragma once

#include <orm/orm.hpp>

#include <string>
#include <utility>

namespace shop {

class Order {
public:
    Order(std::string number, std::string orderer_id)
        : number_(std::move(number)), orderer_id_(std::move(orderer_id)) {}

    static void map(orm::Entity<Order>& order) {
        order.table("purchase_order");
        order.id<&Order::number_>("order_number");
        order.column<&Order::orderer_id_>();
    }

private:
    friend class orm::Access;
    Order() = default;

    std::string number_;
    std::string orderer_id_;
};

}  // namespace shop

// An order, and the fields by which it can be queried.
#pragma once

#include <orm/orm.hpp>

#include <string>
#include <utility>

namespace shop {

class Order {
public:
    struct Fields;

    static void map(orm::Entity<Order>& order) {
        order.table("purchase_order");
        order.id<&Order::number_>("order_number");
        order.column<&Order::orderer_id_>();
    }

    Order(std::string number, std::string orderer_id)
        : number_(std::move(number)), orderer_id_(std::move(orderer_id)) {}

    const std::string& number() const { return number_; }
    const std::string& orderer_id() const { return orderer_id_; }

private:
    friend class orm::Access;
    Order() = default;

    std::string number_;
    std::string orderer_id_;
};

struct Order::Fields {
    static constexpr auto number = orm::field<&Order::number_>;
    static constexpr auto orderer_id = orm::field<&Order::orderer_id_>;
};

}  // namespace shop

// An order and the lines that it owns.
#pragma once

#include "order_line.hpp"

#include <string>
#include <utility>
#include <vector>

namespace shop {

class Order {
public:
    static void map(orm::Entity<Order>& order);

    Order(OrderNo number, std::string orderer_name, std::vector<OrderLine> lines)
        : number_(std::move(number)), orderer_name_(std::move(orderer_name)), lines_(std::move(lines)) {}

    const std::vector<OrderLine>& lines() const { return lines_.items(); }

private:
    friend class orm::Access;
    Order() = default;

    OrderNo number_;
    std::string orderer_name_;
    orm::List<OrderLine> lines_;
};

}  // namespace shop

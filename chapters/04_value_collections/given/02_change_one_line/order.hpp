// An order whose lines can still be changed.
#pragma once

#include "order_line.hpp"

#include <utility>
#include <vector>

namespace shop {

class Order {
public:
    static void map(orm::Entity<Order>& order);

    Order(OrderNo number, std::vector<OrderLine> lines)
        : number_(std::move(number)), lines_(std::move(lines)) {}

    const std::vector<OrderLine>& lines() const { return lines_.items(); }
    void add_line(OrderLine line) { lines_.push_back(std::move(line)); }

    // Throws std::invalid_argument when the order has no line for the product.
    void change_quantity(const ProductId& product_id, int quantity);

private:
    friend class orm::Access;
    Order() = default;

    OrderNo number_;
    orm::List<OrderLine> lines_;
};

inline void OrderLine::map(orm::Embeddable<OrderLine>& line) {
    line.embedded<&OrderLine::product_id_>();
    line.column<&OrderLine::price_>();
    line.column<&OrderLine::quantity_>();
    line.column<&OrderLine::amounts_>();
}

}  // namespace shop

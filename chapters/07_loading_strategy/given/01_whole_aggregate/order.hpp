// An order, which is of little use without its lines.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace shop {

struct OrderNo {
    std::string value;

    bool operator==(const OrderNo&) const = default;
    static void map(orm::Embeddable<OrderNo>& number) { number.column<&OrderNo::value>("order_number"); }
};

struct OrderLine {
    std::string product_id;
    std::int64_t price = 0;
    int quantity = 0;

    bool operator==(const OrderLine&) const = default;

    static void map(orm::Embeddable<OrderLine>& line) {
        line.column<&OrderLine::product_id>();
        line.column<&OrderLine::price>();
        line.column<&OrderLine::quantity>();
    }
};

class Order {
public:
    static void map(orm::Entity<Order>& order);

    Order(OrderNo number, std::vector<OrderLine> lines)
        : number_(std::move(number)), lines_(std::move(lines)) {}

    const std::vector<OrderLine>& lines() const { return lines_.items(); }

private:
    friend class orm::Access;
    Order() = default;

    OrderNo number_;
    orm::List<OrderLine> lines_;
};

}  // namespace shop

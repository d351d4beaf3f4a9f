// The tills in the shop's new branches use this class too.
// They have no database, and are built without the mapper.
#pragma once

// TODO: Take every trace of the mapper out of this file.
#include <orm/orm.hpp>

#include <string>
#include <utility>
#include <vector>

namespace shop {

struct OrderNo {
    std::string value;

    static void map(orm::Embeddable<OrderNo>& number) { number.column<&OrderNo::value>("order_number"); }
};

struct OrderLine {
    std::string product_id;
    int quantity = 0;

    static void map(orm::Embeddable<OrderLine>& line) {
        line.column<&OrderLine::product_id>();
        line.column<&OrderLine::quantity>();
    }
};

enum class OrderState { placed, canceled };

class Order {
public:
    Order(OrderNo number, std::vector<OrderLine> lines, OrderState state = OrderState::placed)
        : number_(std::move(number)), lines_(std::move(lines)), state_(state) {}

    const OrderNo& number() const { return number_; }
    const std::vector<OrderLine>& lines() const { return lines_; }
    OrderState state() const { return state_; }

    void add_line(OrderLine line) { lines_.push_back(std::move(line)); }
    void cancel() { state_ = OrderState::canceled; }

    static void map(orm::Entity<Order>& order) {
        order.table("purchase_order");
        order.id<&Order::number_>();
        order.column<&Order::state_>().by_name(
            {{OrderState::placed, "PLACED"}, {OrderState::canceled, "CANCELED"}});
        order.values<&Order::lines_>("order_line").order_column("line_idx");
    }

private:
    friend class orm::Access;
    Order() = default;

    OrderNo number_;
    orm::List<OrderLine> lines_;
    OrderState state_ = OrderState::placed;
};

}  // namespace shop

// This order still carries its own mapping. The next exercise takes that out too.
#pragma once

#include <orm/orm.hpp>

#include <string>
#include <utility>

namespace shop {

struct OrderNo {
    std::string value;

    static void map(orm::Embeddable<OrderNo>& number) { number.column<&OrderNo::value>("order_number"); }
};

enum class OrderState { placed, canceled };

class Order {
public:
    struct Fields;

    explicit Order(OrderNo number) : number_(std::move(number)) {}

    const OrderNo& number() const { return number_; }
    OrderState state() const { return state_; }
    void cancel() { state_ = OrderState::canceled; }

    static void map(orm::Entity<Order>& order) {
        order.table("purchase_order");
        order.id<&Order::number_>();
        order.column<&Order::state_>().by_name(
            {{OrderState::placed, "PLACED"}, {OrderState::canceled, "CANCELED"}});
    }

private:
    friend class orm::Access;
    Order() = default;

    OrderNo number_;
    OrderState state_ = OrderState::placed;
};

struct Order::Fields {
    static constexpr auto number = orm::field<&Order::number_>;
};

}  // namespace shop

// An order that anyone can put into any state.
#pragma once

#include "values.hpp"

#include <orm/fwd.hpp>

#include <string>
#include <utility>

namespace shop {

// Somebody canceled an order that had been delivered, and the customer kept both shoes and money.
// The setters were written for the mapper, but everyone can call them.
class Order {
public:
    static void map(orm::Entity<Order>& order);

    // TODO: Leave this constructor to the mapper alone.
    Order() = default;
    Order(std::string number, ShippingInfo shipping_info)
        : number_(std::move(number)), shipping_info_(std::move(shipping_info)) {}

    OrderState state() const { return state_; }
    const ShippingInfo& shipping_info() const { return shipping_info_; }

    // TODO: Replace the setters by cancel() and change_shipping_info().
    void set_state(OrderState state) { state_ = state; }
    void set_shipping_info(ShippingInfo info) { shipping_info_ = std::move(info); }

private:
    std::string number_;
    OrderState state_ = OrderState::payment_waiting;
    ShippingInfo shipping_info_;
};

}  // namespace shop

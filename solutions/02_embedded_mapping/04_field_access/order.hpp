// An order that changes only in the ways that the shop allows.
#pragma once

#include "values.hpp"

#include <orm/fwd.hpp>

#include <string>
#include <utility>

namespace shop {

class Order {
public:
    static void map(orm::Entity<Order>& order);

    Order(std::string number, ShippingInfo shipping_info)
        : number_(std::move(number)), shipping_info_(std::move(shipping_info)) {}

    OrderState state() const { return state_; }
    const ShippingInfo& shipping_info() const { return shipping_info_; }

    void cancel();
    void change_shipping_info(ShippingInfo info);

private:
    friend class orm::Access;
    Order() = default;

    void require_open() const;

    std::string number_;
    OrderState state_ = OrderState::payment_waiting;
    ShippingInfo shipping_info_;
};

}  // namespace shop

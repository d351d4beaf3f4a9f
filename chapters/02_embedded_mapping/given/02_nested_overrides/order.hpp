// An order with two addresses: one inside its shipping info, and one for the bill.
#pragma once

#include "values.hpp"

#include <orm/fwd.hpp>

#include <string>
#include <utility>

namespace shop {

class Order {
public:
    static void map(orm::Entity<Order>& order);

    Order(std::string number, Orderer orderer, ShippingInfo shipping_info, Address billing_address)
        : number_(std::move(number)),
          orderer_(std::move(orderer)),
          shipping_info_(std::move(shipping_info)),
          billing_address_(std::move(billing_address)) {}

    const Orderer& orderer() const { return orderer_; }
    const ShippingInfo& shipping_info() const { return shipping_info_; }
    const Address& billing_address() const { return billing_address_; }

private:
    friend class orm::Access;
    Order() = default;

    std::string number_;
    Orderer orderer_;
    ShippingInfo shipping_info_;
    Address billing_address_;
};

}  // namespace shop

// The values of an order, and the error for a change that comes too late.
#pragma once

#include <orm/orm.hpp>

#include <stdexcept>
#include <string>

namespace shop {

enum class OrderState { payment_waiting, preparing, shipped, delivered, canceled };

struct ShippingInfo {
    static void map(orm::Embeddable<ShippingInfo>& info) {
        info.column<&ShippingInfo::address>("shipping_address");
        info.column<&ShippingInfo::message>("shipping_message");
    }

    std::string address;
    std::string message;

    bool operator==(const ShippingInfo&) const = default;
};

class OrderClosedError : public std::runtime_error {
public:
    explicit OrderClosedError(const std::string& number)
        : std::runtime_error("Order " + number + " can no longer be changed.") {}
};

}  // namespace shop

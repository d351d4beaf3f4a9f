// Orders come and go as copies. Nothing watches them, so a change is stored only by save().
#pragma once

#include "domain/order.hpp"

#include <optional>

namespace shop {

class OrderRepository {
public:
    virtual ~OrderRepository() = default;

    virtual std::optional<Order> find(const OrderNo& number) = 0;
    // Stores a new order, or the present state of a stored one.
    virtual void save(const Order& order) = 0;
};

}  // namespace shop

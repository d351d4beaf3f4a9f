// What the domain asks of any store of orders.
#pragma once

#include "domain/order.hpp"

#include <string>
#include <vector>

namespace shop {

class OrderRepository {
public:
    virtual ~OrderRepository() = default;

    // Stores a new order or replaces a stored one: all of it, or nothing.
    virtual void save(const Order& order) = 0;
    // Whole orders, by ascending number.
    virtual std::vector<Order> find_by_orderer(const std::string& orderer_id) = 0;
};

}  // namespace shop

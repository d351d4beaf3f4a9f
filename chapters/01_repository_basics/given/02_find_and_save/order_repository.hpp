// What the domain asks of storage, in the domain's own words.
#pragma once

#include "order.hpp"

#include <memory>
#include <string>

namespace shop {

class OrderRepository {
public:
    virtual ~OrderRepository() = default;

    // Adds a new order.
    virtual void save(const std::shared_ptr<Order>& order) = 0;

    // Null when there is no such order.
    virtual std::shared_ptr<Order> find_by_number(const std::string& number) = 0;
};

}  // namespace shop

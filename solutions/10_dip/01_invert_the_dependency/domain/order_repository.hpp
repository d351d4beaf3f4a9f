// Every use case reaches its orders through this class.
// Whatever it depends on, they and their tests depend on too.
#pragma once

#include "domain/order.hpp"

#include <memory>

namespace shop {

class OrderRepository {
public:
    virtual ~OrderRepository() = default;

    // Null when there is no such order.
    virtual std::shared_ptr<Order> find(const OrderNo& number) = 0;
    virtual void add(std::shared_ptr<Order> order) = 0;
};

}  // namespace shop

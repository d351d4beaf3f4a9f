// The use cases. They know the domain's repository, and nothing of the infrastructure.
#pragma once

#include "domain/order.hpp"
#include "domain/order_repository.hpp"

#include <memory>

namespace shop {

class OrderService {
public:
    explicit OrderService(OrderRepository& orders) : orders_(orders) {}

    void place(const OrderNo& number) { orders_.add(std::make_shared<Order>(number)); }

    // False when there is no such order.
    bool cancel(const OrderNo& number) {
        const std::shared_ptr<Order> order = orders_.find(number);
        if (order) {
            order->cancel();
        }
        return order != nullptr;
    }

private:
    OrderRepository& orders_;
};

}  // namespace shop

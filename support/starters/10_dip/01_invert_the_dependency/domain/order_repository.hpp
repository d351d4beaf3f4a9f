// Every use case reaches its orders through this class.
// Whatever it depends on, they and their tests depend on too.
#pragma once

#include "domain/order.hpp"

#include <orm/orm.hpp>

#include <memory>
#include <utility>

namespace shop {

// TODO: Turn this into an interface that knows no entity manager.
class OrderRepository {
public:
    explicit OrderRepository(orm::EntityManager& em) : em_(em) {}

    // Null when there is no such order.
    std::shared_ptr<Order> find(const OrderNo& number) { return em_.find<Order>(number); }
    void add(std::shared_ptr<Order> order) { em_.persist(std::move(order)); }

private:
    orm::EntityManager& em_;
};

}  // namespace shop

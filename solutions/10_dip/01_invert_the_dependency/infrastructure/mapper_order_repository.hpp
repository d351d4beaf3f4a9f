// The repository that production uses: it keeps orders in the database, through the mapper.
#pragma once

#include "domain/order_repository.hpp"

#include <orm/orm.hpp>

#include <memory>
#include <utility>

namespace shop {

class MapperOrderRepository final : public OrderRepository {
public:
    explicit MapperOrderRepository(orm::EntityManager& em) : em_(em) {}

    std::shared_ptr<Order> find(const OrderNo& number) override { return em_.find<Order>(number); }
    void add(std::shared_ptr<Order> order) override { em_.persist(std::move(order)); }

private:
    orm::EntityManager& em_;
};

}  // namespace shop

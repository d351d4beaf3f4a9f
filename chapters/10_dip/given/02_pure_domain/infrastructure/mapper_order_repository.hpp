// The repository that keeps orders in the database, through the mapper.
#pragma once

#include "domain/order_repository.hpp"

#include <orm/orm.hpp>

#include <optional>

namespace shop {

class MapperOrderRepository final : public OrderRepository {
public:
    explicit MapperOrderRepository(orm::EntityManager& em) : em_(em) {}

    std::optional<Order> find(const OrderNo& number) override;
    void save(const Order& order) override;

private:
    orm::EntityManager& em_;
};

// What the store is opened with.
orm::Model order_model();

}  // namespace shop

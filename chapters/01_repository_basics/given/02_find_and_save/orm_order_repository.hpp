// The repository that keeps orders through the mapper. Its caller owns the transaction.
#pragma once

#include "order_repository.hpp"

#include <orm/fwd.hpp>

#include <memory>
#include <string>

namespace shop {

class OrmOrderRepository final : public OrderRepository {
public:
    explicit OrmOrderRepository(orm::EntityManager& em) : em_(em) {}

    void save(const std::shared_ptr<Order>& order) override;
    std::shared_ptr<Order> find_by_number(const std::string& number) override;

private:
    orm::EntityManager& em_;
};

}  // namespace shop

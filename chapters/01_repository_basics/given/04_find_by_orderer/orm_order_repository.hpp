// The part of the order repository that serves the "My orders" page.
#pragma once

#include "order.hpp"

#include <orm/orm.hpp>

#include <memory>
#include <string>
#include <vector>

namespace shop {

using Orders = std::vector<std::shared_ptr<Order>>;

class OrmOrderRepository {
public:
    explicit OrmOrderRepository(orm::EntityManager& em) : em_(em) {}

    // One page of a member's orders, highest number first.
    Orders find_by_orderer(const std::string& orderer_id, orm::Page page);

private:
    orm::EntityManager& em_;
};

}  // namespace shop

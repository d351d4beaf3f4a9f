// A repository with one finder for every list of orders, and the application service of one such list.
#pragma once

#include <orm/fwd.hpp>
#include <orm/specification.hpp>

#include <cstdint>
#include <memory>
#include <vector>

#include "order.hpp"

namespace shop {

using Orders = std::vector<std::shared_ptr<Order>>;

class OrderRepository {
public:
    explicit OrderRepository(orm::EntityManager& em) : em_(em) {}

    Orders find(const orm::Specification<Order>& wanted, const orm::Sort<Order>& sort, orm::Page page);
    std::int64_t count(const orm::Specification<Order>& wanted);

private:
    orm::EntityManager& em_;
};

struct OrderPage {
    Orders orders;
    std::int64_t page_count = 0;
};

inline constexpr std::int64_t orders_per_page = 15;

// The first page is number 1.
OrderPage largest_orders_of(OrderRepository& repository, const MemberId& member, std::int64_t page_number);

}  // namespace shop

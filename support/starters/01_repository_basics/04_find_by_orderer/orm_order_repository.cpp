#include "orm_order_repository.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>

namespace shop {

// "My orders" shows a few orders at a time, yet it gets slower with every order that anyone places.
// It reads the whole table and throws nearly all of it away.
Orders OrmOrderRepository::find_by_orderer(const std::string& orderer_id, orm::Page page) {
    // TODO: Let the query filter, sort and page.
    Orders orders = em_.query<Order>().list();

    std::erase_if(orders, [&](const auto& order) { return order->orderer_id() != orderer_id; });
    std::sort(orders.begin(), orders.end(),
              [](const auto& left, const auto& right) { return left->number() > right->number(); });

    const std::int64_t count = std::ssize(orders);
    return {orders.begin() + std::min(page.start, count),
            orders.begin() + std::min(page.start + page.size, count)};
}

}  // namespace shop

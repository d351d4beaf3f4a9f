#include "order_search.hpp"

#include <orm/orm.hpp>

#include <algorithm>

namespace shop {

// Both searches find the right orders, by reading every order that the shop has ever taken.
// That was quick in the first week.
Orders search_orders(orm::EntityManager& em, const OrderFilter& filter) {
    // TODO: Build a specification from the boxes that are filled in, and let the database filter.
    Orders orders = em.query<Order>().list();
    std::erase_if(orders, [&](const auto& order) {
        return (filter.orderer && order->orderer().member_id != *filter.orderer) ||
               (filter.street_part &&
                order->address().street.find(*filter.street_part) == std::string::npos) ||
               (filter.least_total && order->total() < *filter.least_total);
    });
    return orders;
}

Orders orders_to_review(orm::EntityManager& em, Money limit,
                        const std::vector<std::string>& watched_zipcodes) {
    // TODO: Say the same with specifications.
    Orders orders;
    for (const auto& order : em.query<Order>().list()) {
        const bool canceled = order->state() == OrderState::canceled;
        const bool large = order->total() > limit;
        const bool watched = std::ranges::count(watched_zipcodes, order->address().zipcode) > 0;
        if (!canceled && (large || watched)) {
            orders.push_back(order);
        }
    }
    return orders;
}

}  // namespace shop

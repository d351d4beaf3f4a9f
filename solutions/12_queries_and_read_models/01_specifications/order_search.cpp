#include "order_search.hpp"

#include <orm/orm.hpp>

namespace shop {

Orders search_orders(orm::EntityManager& em, const OrderFilter& filter) {
    orm::Specification<Order> wanted;
    if (filter.orderer) {
        wanted = wanted && Order::Fields::orderer_id == *filter.orderer;
    }
    if (filter.street_part) {
        wanted = wanted && Order::Fields::street.contains(*filter.street_part);
    }
    if (filter.least_total) {
        wanted = wanted && Order::Fields::total >= *filter.least_total;
    }
    return em.query<Order>().where(wanted).list();
}

Orders orders_to_review(orm::EntityManager& em, Money limit,
                        const std::vector<std::string>& watched_zipcodes) {
    const auto canceled = Order::Fields::state == OrderState::canceled;
    const auto large = Order::Fields::total > limit;
    const auto watched = Order::Fields::zipcode.in(watched_zipcodes);
    return em.query<Order>().where(!canceled && (large || watched)).list();
}

}  // namespace shop

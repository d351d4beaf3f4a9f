#include "order_list.hpp"

#include <orm/orm.hpp>

namespace shop {

Orders OrderRepository::find(const orm::Specification<Order>& wanted, const orm::Sort<Order>& sort,
                             orm::Page page) {
    return em_.query<Order>().where(wanted).order_by(sort).page(page).list();
}

std::int64_t OrderRepository::count(const orm::Specification<Order>& wanted) {
    return em_.query<Order>().where(wanted).count();
}

OrderPage largest_orders_of(OrderRepository& repository, const MemberId& member, std::int64_t page_number) {
    const auto theirs = Order::Fields::orderer_id == member;
    const auto sort = Order::Fields::total.descending().then(Order::Fields::number.descending());
    const orm::Page page{.start = (page_number - 1) * orders_per_page, .size = orders_per_page};
    return {.orders = repository.find(theirs, sort, page),
            .page_count = (repository.count(theirs) + orders_per_page - 1) / orders_per_page};
}

}  // namespace shop

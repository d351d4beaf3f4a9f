#include "order_list.hpp"

#include <orm/orm.hpp>

#include <algorithm>

namespace shop {

// A wholesale customer has thousands of orders, and sees 15 at a time.
// Each page reads all of them, and then reads them again to count them.
Orders OrderRepository::find(const orm::Specification<Order>& wanted, const orm::Sort<Order>& sort,
                             orm::Page page) {
    // TODO: Read only the rows of the page.
    const Orders all = em_.query<Order>().where(wanted).order_by(sort).list();
    const std::int64_t size = std::ssize(all);
    return {all.begin() + std::min(page.start, size), all.begin() + std::min(page.start + page.size, size)};
}

std::int64_t OrderRepository::count(const orm::Specification<Order>& wanted) {
    // TODO: Let the database count.
    return std::ssize(em_.query<Order>().where(wanted).list());
}

OrderPage largest_orders_of(OrderRepository& repository, const MemberId& member, std::int64_t page_number) {
    const auto theirs = Order::Fields::orderer_id == member;
    // TODO: Put the largest total first, and among equal totals the highest order number.
    const orm::Sort<Order> sort = Order::Fields::number.ascending();
    const orm::Page page{.start = (page_number - 1) * orders_per_page, .size = orders_per_page};
    return {.orders = repository.find(theirs, sort, page),
            .page_count = (repository.count(theirs) + orders_per_page - 1) / orders_per_page};
}

}  // namespace shop

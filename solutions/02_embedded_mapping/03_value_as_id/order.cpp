#include "order.hpp"

#include <orm/orm.hpp>

namespace shop {

void OrderNo::map(orm::Embeddable<OrderNo>& number) {
    number.column<&OrderNo::value_>();
}

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");
    order.column<&Order::total_>("total_amounts");
}

}  // namespace shop

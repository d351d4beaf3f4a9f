#include "order.hpp"

#include <orm/orm.hpp>

namespace shop {

// TODO: Define the map function of OrderNo.

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");
    order.column<&Order::total_>("total_amounts");
}

}  // namespace shop

#include "order.hpp"

#include <orm/orm.hpp>

namespace shop {

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");
    order.column<&Order::orderer_name_>();
    order.column<&Order::total_>("total_amounts");
}

}  // namespace shop

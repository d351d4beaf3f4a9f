#include "order.hpp"

#include <orm/orm.hpp>

namespace shop {

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");

    // TODO: Map the fields, not their getters and setters.
    order.property<&Order::state, &Order::set_state>();
    order.property<&Order::shipping_info, &Order::set_shipping_info>();
}

}  // namespace shop

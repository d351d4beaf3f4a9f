#include "order.hpp"

#include <orm/orm.hpp>

namespace shop {

// The courier is at the door and has nobody to ring.
// Checkout asks for a receiver, but the order is saved without one.
void Receiver::map([[maybe_unused]] orm::Embeddable<Receiver>& receiver) {
    // TODO: Map the members name and phone.
}

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");

    // TODO: Store receiver_ in this table, as receiver_name and receiver_phone.
}

}  // namespace shop

#include "order.hpp"

#include <orm/orm.hpp>

namespace shop {

void Receiver::map(orm::Embeddable<Receiver>& receiver) {
    receiver.column<&Receiver::name>("receiver_name");
    receiver.column<&Receiver::phone>("receiver_phone");
}

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");
    order.embedded<&Order::receiver_>();
}

}  // namespace shop

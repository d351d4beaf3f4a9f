#include "orders.hpp"

namespace shop {

void Member::map(orm::Entity<Member>& member) {
    member.id<&Member::id>("member_id");
    member.column<&Member::name>();
    // TODO: Map the member's orders as the inverse side.
}

void Order::map(orm::Entity<Order>& order) {
    order.table("orders");
    order.id<&Order::id_>("order_id");
    // TODO: Map a reference instead of this number, and the order's items as an inverse side.
    order.column<&Order::member_id_>();
}

void OrderItem::map(orm::Entity<OrderItem>& order_item) {
    order_item.id<&OrderItem::id_>("order_item_id");
    // TODO: Map references instead of these two numbers.
    order_item.column<&OrderItem::order_id_>();
    order_item.column<&OrderItem::item_id_>();
    order_item.column<&OrderItem::count_>();
}

}  // namespace shop

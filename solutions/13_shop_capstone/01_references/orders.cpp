#include "orders.hpp"

namespace shop {

void Member::map(orm::Entity<Member>& member) {
    member.id<&Member::id>("member_id");
    member.column<&Member::name>();
    member.one_to_many<&Member::orders>().mapped_by<&Order::member_>();
}

void Order::map(orm::Entity<Order>& order) {
    order.table("orders");
    order.id<&Order::id_>("order_id");
    order.many_to_one<&Order::member_>().join_column("member_id").not_null().lazy();
    order.one_to_many<&Order::items_>().mapped_by<&OrderItem::order_>();
}

void OrderItem::map(orm::Entity<OrderItem>& order_item) {
    order_item.id<&OrderItem::id_>("order_item_id");
    order_item.many_to_one<&OrderItem::order_>().join_column("order_id").not_null().lazy();
    order_item.many_to_one<&OrderItem::item_>().join_column("item_id").not_null().lazy();
    order_item.column<&OrderItem::count_>();
}

}  // namespace shop

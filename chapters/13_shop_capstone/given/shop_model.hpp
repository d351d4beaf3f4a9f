// The tables of shop.hpp. Every reference and collection is lazy, and only an order's items cascade.
#pragma once

#include <orm/orm.hpp>

#include "shop.hpp"

template <>
struct orm::Mapping<shop::Item> {
    static void map(Entity<shop::Item>& item) {
        item.id<&shop::Item::id>("item_id").identity();
        item.column<&shop::Item::name>();
        item.column<&shop::Item::price>();
        item.embedded<&shop::Item::stock>();
    }
};

template <>
struct orm::Mapping<shop::Member> {
    static void map(Entity<shop::Member>& member);
};

template <>
struct orm::Mapping<shop::OrderItem> {
    static void map(Entity<shop::OrderItem>& order_item);
};

template <>
struct orm::Mapping<shop::Order> {
    static void map(Entity<shop::Order>& order) {
        order.table("orders");
        order.id<&shop::Order::id_>("order_id").identity();
        order.many_to_one<&shop::Order::member_>().join_column("member_id").not_null().lazy();
        order.column<&shop::Order::order_date_>();
        order.column<&shop::Order::status_>().by_name(
            {{shop::OrderStatus::ordered, "ORDER"}, {shop::OrderStatus::canceled, "CANCEL"}});
        order.one_to_many<&shop::Order::items_>().mapped_by<&shop::OrderItem::order>().cascade_all();
    }
};

// These two refer to Order, so they follow its mapping.
inline void orm::Mapping<shop::Member>::map(Entity<shop::Member>& member) {
    member.id<&shop::Member::id>("member_id").identity();
    member.column<&shop::Member::name>();
    member.column<&shop::Member::city>();
    member.column<&shop::Member::street>();
    member.column<&shop::Member::zipcode>();
    member.one_to_many<&shop::Member::orders>().mapped_by<&shop::Order::member_>();
}

inline void orm::Mapping<shop::OrderItem>::map(Entity<shop::OrderItem>& order_item) {
    order_item.id<&shop::OrderItem::id>("order_item_id").identity();
    order_item.many_to_one<&shop::OrderItem::order>().join_column("order_id").not_null().lazy();
    order_item.many_to_one<&shop::OrderItem::item>().join_column("item_id").not_null().lazy();
    order_item.column<&shop::OrderItem::order_price>();
    order_item.column<&shop::OrderItem::count>();
}

namespace shop {

inline orm::Model shop_model() {
    return orm::Model{}.entity<Member>().entity<Item>().entity<Order>();
}

}  // namespace shop

// The tables of this chapter. orm::Mapping<T> does from outside a class what T::map does inside it.
#pragma once

#include <orm/orm.hpp>

#include "member.hpp"
#include "order.hpp"
#include "product.hpp"

template <>
struct orm::Mapping<shop::Orderer> {
    static void map(Embeddable<shop::Orderer>& orderer) {
        orderer.column<&shop::Orderer::member_id>("orderer_id");
        orderer.column<&shop::Orderer::name>("orderer_name");
    }
};

template <>
struct orm::Mapping<shop::Address> {
    static void map(Embeddable<shop::Address>& address) {
        address.column<&shop::Address::zipcode>("shipping_zipcode");
        address.column<&shop::Address::street>("shipping_addr1");
    }
};

template <>
struct orm::Mapping<shop::OrderLine> {
    static void map(Embeddable<shop::OrderLine>& line) {
        line.column<&shop::OrderLine::product_id>("product_id");
        line.column<&shop::OrderLine::price>("price");
        line.column<&shop::OrderLine::quantity>("quantity");
    }
};

template <>
struct orm::Mapping<shop::Order> {
    static void map(Entity<shop::Order>& order) {
        order.table("purchase_order");
        order.id<&shop::Order::number_>("order_number");
        order.embedded<&shop::Order::orderer_>();
        order.embedded<&shop::Order::address_>();
        order.column<&shop::Order::state_>("state");
        order.column<&shop::Order::total_>("total_amounts");
        order.values<&shop::Order::lines_>("order_line")
            .join_column("order_number")
            .order_column("line_idx")
            .lazy();
    }
};

template <>
struct orm::Mapping<shop::Member> {
    static void map(Entity<shop::Member>& member) {
        member.table("member");
        member.id<&shop::Member::id>("member_id");
        member.column<&shop::Member::name>("name");
        member.column<&shop::Member::password_hash>("password_hash");
    }
};

template <>
struct orm::Mapping<shop::Product> {
    static void map(Entity<shop::Product>& product) {
        product.table("product");
        product.id<&shop::Product::id>("product_id");
        product.column<&shop::Product::name>("name");
        product.column<&shop::Product::detail>("detail").lob();
    }
};

namespace shop {

inline orm::Model shop_model() {
    orm::Model model;
    model.entity<Order>().entity<Member>().entity<Product>();
    model.converter<Money, std::int64_t>([](Money money) { return money.won; },
                                         [](std::int64_t won) { return Money{won}; });
    model.by_name<OrderState>({{OrderState::preparing, "PREPARING"},
                               {OrderState::shipped, "SHIPPED"},
                               {OrderState::canceled, "CANCELED"}});
    return model;
}

}  // namespace shop

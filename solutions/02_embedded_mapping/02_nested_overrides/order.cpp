#include "order.hpp"

#include <orm/orm.hpp>

namespace shop {

void MemberId::map(orm::Embeddable<MemberId>& id) {
    id.column<&MemberId::value>("member_id");
}

void Address::map(orm::Embeddable<Address>& address) {
    address.column<&Address::zipcode>();
    address.column<&Address::line1>("addr1");
    address.column<&Address::line2>("addr2");
}

// A name that suits only one use of a value is given where the value is used.
void Orderer::map(orm::Embeddable<Orderer>& orderer) {
    orderer.embedded<&Orderer::member_id>().rename("member_id", "orderer_id");
    orderer.column<&Orderer::name>("orderer_name");
}

void ShippingInfo::map(orm::Embeddable<ShippingInfo>& info) {
    info.embedded<&ShippingInfo::address>().prefix("shipping_");
    info.column<&ShippingInfo::message>("shipping_message");
}

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");
    order.embedded<&Order::orderer_>();
    order.embedded<&Order::shipping_info_>();
    order.embedded<&Order::billing_address_>().prefix("billing_");
}

}  // namespace shop

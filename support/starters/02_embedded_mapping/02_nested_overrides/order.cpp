#include "order.hpp"

#include <orm/orm.hpp>

namespace shop {

// A gift goes to one address, and its bill to another.
// The member table uses MemberId and Address too, and its columns must keep their names.
void MemberId::map(orm::Embeddable<MemberId>& id) {
    id.column<&MemberId::value>("member_id");
}

void Address::map(orm::Embeddable<Address>& address) {
    address.column<&Address::zipcode>();
    address.column<&Address::line1>("addr1");
    address.column<&Address::line2>("addr2");
}

void Orderer::map(orm::Embeddable<Orderer>& orderer) {
    // TODO: Store member_id as orderer_id.
    orderer.column<&Orderer::name>("orderer_name");
}

void ShippingInfo::map(orm::Embeddable<ShippingInfo>& info) {
    // TODO: Store address as shipping_zipcode, shipping_addr1 and shipping_addr2.
    info.column<&ShippingInfo::message>("shipping_message");
}

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");
    order.embedded<&Order::orderer_>();
    order.embedded<&Order::shipping_info_>();
    // TODO: Store billing_address_ as billing_zipcode, billing_addr1 and billing_addr2.
}

}  // namespace shop

// Until now an order left in one shipment, and its number was key enough.
// Large orders now leave in several, and the parcels of each must stay apart.
#include "shipment.hpp"

namespace shop {

void ShipmentId::map(orm::Embeddable<ShipmentId>& id) {
    id.embedded<&ShipmentId::order_number>();
    // TODO: Make seq the second half of the key.
}

void Shipment::map(orm::Entity<Shipment>& shipment) {
    shipment.table("shipment");
    shipment.id<&Shipment::id_>();
    // TODO: Join the parcels on the whole key.
    shipment.values<&Shipment::parcels_>("parcel").join_column("order_number").order_column("parcel_idx");
}

}  // namespace shop

// Until now an order left in one shipment, and its number was key enough.
// Large orders now leave in several, and the parcels of each must stay apart.
#include "shipment.hpp"

namespace shop {

void ShipmentId::map(orm::Embeddable<ShipmentId>& id) {
    id.embedded<&ShipmentId::order_number>();
    id.column<&ShipmentId::seq>();
}

void Shipment::map(orm::Entity<Shipment>& shipment) {
    shipment.table("shipment");
    shipment.id<&Shipment::id_>();
    shipment.values<&Shipment::parcels_>("parcel")
        .join_columns({"order_number", "shipment_seq"})
        .order_column("parcel_idx");
}

}  // namespace shop

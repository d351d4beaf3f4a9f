// An order leaves the warehouse in one or more shipments, numbered from 1 within that order.
#pragma once

#include "ids.hpp"

#include <string>
#include <utility>
#include <vector>

namespace shop {

struct ShipmentId {
    OrderNo order_number;
    int seq = 0;

    bool operator==(const ShipmentId&) const = default;
    static void map(orm::Embeddable<ShipmentId>& id);
};

struct Parcel {
    std::string tracking_code;

    bool operator==(const Parcel&) const = default;
    static void map(orm::Embeddable<Parcel>& parcel) { parcel.column<&Parcel::tracking_code>(); }
};

class Shipment {
public:
    static void map(orm::Entity<Shipment>& shipment);

    Shipment(ShipmentId id, std::vector<Parcel> parcels) : id_(std::move(id)), parcels_(std::move(parcels)) {}

    const std::vector<Parcel>& parcels() const { return parcels_.items(); }
    void repack(std::vector<Parcel> parcels) { parcels_ = std::move(parcels); }

private:
    friend class orm::Access;
    Shipment() = default;

    ShipmentId id_;
    orm::List<Parcel> parcels_;
};

}  // namespace shop

// Values that members and orders share. Some hold other values.
#pragma once

#include <orm/fwd.hpp>

#include <string>

namespace shop {

struct MemberId {
    static void map(orm::Embeddable<MemberId>& id);

    std::string value;

    bool operator==(const MemberId&) const = default;
};

struct Address {
    static void map(orm::Embeddable<Address>& address);

    std::string zipcode;
    std::string line1;
    std::string line2;

    bool operator==(const Address&) const = default;
};

struct Orderer {
    static void map(orm::Embeddable<Orderer>& orderer);

    MemberId member_id;
    std::string name;

    bool operator==(const Orderer&) const = default;
};

struct ShippingInfo {
    static void map(orm::Embeddable<ShippingInfo>& info);

    Address address;
    std::string message;

    bool operator==(const ShippingInfo&) const = default;
};

}  // namespace shop

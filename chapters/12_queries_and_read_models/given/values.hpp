// The small values that this chapter's aggregates are made of.
#pragma once

#include <orm/embeddable.hpp>

#include <compare>
#include <cstdint>
#include <string>

namespace shop {

struct OrderNo {
    static void map(orm::Embeddable<OrderNo>& number) { number.column<&OrderNo::value>("order_number"); }
    bool operator==(const OrderNo&) const = default;

    std::string value;
};

struct MemberId {
    static void map(orm::Embeddable<MemberId>& id) { id.column<&MemberId::value>("member_id"); }
    bool operator==(const MemberId&) const = default;

    std::string value;
};

struct ProductId {
    static void map(orm::Embeddable<ProductId>& id) { id.column<&ProductId::value>("product_id"); }
    bool operator==(const ProductId&) const = default;

    std::string value;
};

// Stored through a converter.
struct Money {
    auto operator<=>(const Money&) const = default;

    std::int64_t won = 0;
};

// Stored by name.
enum class OrderState { preparing, shipped, canceled };

}  // namespace shop

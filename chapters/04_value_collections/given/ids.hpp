// The ids of the shop's aggregates. Each is a value of one column.
#pragma once

#include <orm/orm.hpp>

#include <compare>
#include <cstdint>
#include <string>

namespace shop {

struct OrderNo {
    std::string value;

    bool operator==(const OrderNo&) const = default;
    static void map(orm::Embeddable<OrderNo>& number) { number.column<&OrderNo::value>("order_number"); }
};

struct ProductId {
    std::string value;

    bool operator==(const ProductId&) const = default;
    static void map(orm::Embeddable<ProductId>& id) { id.column<&ProductId::value>("product_id"); }
};

struct CategoryId {
    std::int64_t value = 0;

    auto operator<=>(const CategoryId&) const = default;
    static void map(orm::Embeddable<CategoryId>& id) { id.column<&CategoryId::value>("category_id"); }
};

}  // namespace shop

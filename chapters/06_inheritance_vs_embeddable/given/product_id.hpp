// The id of a product: a value of one column.
#pragma once

#include <orm/orm.hpp>

#include <string>

namespace shop {

struct ProductId {
    std::string value;

    bool operator==(const ProductId&) const = default;
    static void map(orm::Embeddable<ProductId>& id) { id.column<&ProductId::value>("product_id"); }
};

}  // namespace shop

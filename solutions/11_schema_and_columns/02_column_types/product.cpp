#include "product.hpp"

#include <orm/orm.hpp>

namespace shop {

void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id>("product_id");

    product.column<&Product::price>().precision(10, 2);

    product.column<&Product::released_on>();
    product.column<&Product::order_cutoff>();
    product.column<&Product::updated_at>();

    product.column<&Product::description>().lob();
    product.column<&Product::photo>().lob();
}

}  // namespace shop

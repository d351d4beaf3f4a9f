#include "product.hpp"

namespace shop {

// A seller withdrew her only product, and could no longer log in.
// Her account is an aggregate of its own, and must outlive what she sells.
void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id_>("product_id");
    product.column<&Product::name_>();

    // TODO: Stop every cascade at the boundary of the aggregate, and keep those inside it.
    product.many_to_one<&Product::seller_>().join_column("seller_id").cascade_all();
    product.one_to_many<&Product::images_>()
        .join_column("product_id")
        .order_column("list_idx")
        .cascade_all()
        .orphan_removal();
}

}  // namespace shop

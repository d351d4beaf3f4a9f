#include "product.hpp"

namespace shop {

// The shop deletes hundreds of discontinued products every month.
// Their photos and manuals are of no use without them.
void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id_>("product_id");
    product.column<&Product::name_>();

    // TODO: Delete the images and the manual together with their product.
    product.one_to_many<&Product::images_>()
        .join_column("product_id")
        .order_column("list_idx")
        .cascade_persist();
    product.one_to_one<&Product::manual_>().join_column("product_id").cascade_persist();
}

}  // namespace shop

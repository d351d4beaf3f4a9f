// The product page got slow when the shop began to sell shoes: 20 photos, 15 sizes.
// It is drawn after the transaction, and needs them all.
#include "product.hpp"

namespace shop {

void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id_>();
    product.column<&Product::name_>();

    // TODO: Load the whole product without multiplying images by options.
    product.one_to_many<&Product::images_>()
        .join_column("product_id")
        .order_column("list_idx")
        .cascade_all()
        .join_fetch();
    product.values<&Product::options_>("product_option")
        .join_column("product_id")
        .order_column("list_idx")
        .join_fetch();
}

}  // namespace shop

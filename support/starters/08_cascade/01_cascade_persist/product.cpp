#include "product.hpp"

namespace shop {

// Sellers register a product together with its photos and options.
// The application persists the product, and never an image.
void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id_>("product_id");
    product.column<&Product::name_>();
    product.values<&Product::options_>("product_option").join_column("product_id").order_column("list_idx");

    // TODO: Save the images whenever their product is saved.
    product.one_to_many<&Product::images_>().join_column("product_id").order_column("list_idx");
}

}  // namespace shop

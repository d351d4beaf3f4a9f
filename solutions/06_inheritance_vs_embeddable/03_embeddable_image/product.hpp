// A product that owns an ordered list of images.
#pragma once

#include "image.hpp"
#include "product_id.hpp"

#include <utility>
#include <vector>

namespace shop {

using Images = std::vector<Image>;

class Product {
public:
    static void map(orm::Entity<Product>& product) {
        product.table("product");
        product.id<&Product::id_>();
        product.values<&Product::images_>("image").join_column("product_id").order_column("list_idx");
    }

    Product(ProductId id, Images images) : id_(std::move(id)), images_(std::move(images)) {}

    const Images& images() const { return images_.items(); }
    void change_images(Images images) { images_ = std::move(images); }

private:
    friend class orm::Access;
    Product() = default;

    ProductId id_;
    orm::List<Image> images_;
};

}  // namespace shop

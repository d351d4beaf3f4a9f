// A product that owns an ordered list of images.
#pragma once

#include "image.hpp"
#include "product_id.hpp"

#include <utility>
#include <vector>

namespace shop {

// TODO: Hold the images by value, here and in images_, and map them as values.
using Images = std::vector<std::shared_ptr<Image>>;

class Product {
public:
    static void map(orm::Entity<Product>& product) {
        product.table("product");
        product.id<&Product::id_>();
        product.one_to_many<&Product::images_>()
            .join_column("product_id")
            .order_column("list_idx")
            .cascade_all()
            .orphan_removal();
    }

    Product(ProductId id, Images images) : id_(std::move(id)), images_(std::move(images)) {}

    const Images& images() const { return images_.items(); }
    void change_images(Images images) { images_ = std::move(images); }

private:
    friend class orm::Access;
    Product() = default;

    ProductId id_;
    orm::List<std::shared_ptr<Image>> images_;
};

}  // namespace shop

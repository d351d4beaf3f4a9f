// A product whose image entities can be replaced.
#pragma once

#include "image_hierarchy.hpp"
#include "product_id.hpp"

#include <memory>
#include <utility>
#include <vector>

namespace shop {

using Images = std::vector<std::shared_ptr<Image>>;

inline void Image::map(orm::Entity<Image>& image) {
    image.table("image");
    image.id<&Image::id_>("image_id").identity();
    image.column<&Image::path_>("image_path");
    image.discriminator("image_type");
    image.subtype<InternalImage>("II");
    image.subtype<ExternalImage>("EI");
}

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

    // `wanted` holds new objects, made from the edit form. No two of them have the same URL.
    void change_images(const Images& wanted);

private:
    friend class orm::Access;
    Product() = default;

    ProductId id_;
    orm::List<std::shared_ptr<Image>> images_;
};

}  // namespace shop

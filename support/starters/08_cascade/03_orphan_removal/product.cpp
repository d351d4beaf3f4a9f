#include "product.hpp"

namespace shop {

// Sellers drop blurred photos and choose another cover.
// An image that has left its product belongs to nobody.
void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id_>("product_id");
    product.column<&Product::name_>();

    // TODO: Delete the row of an image that leaves the list.
    product.one_to_many<&Product::images_>().join_column("product_id").order_column("list_idx").cascade_all();
}

void Product::drop_image(const std::string& path) {
    erase_if(images_, [&](const auto& image) { return image->path() == path; });
}

void Product::make_cover(std::size_t position) {
    // TODO: Move the image to the front without making an orphan of it.
    const auto cover = std::make_shared<Image>(images_.at(position)->path());
    images_.erase(images_.begin() + static_cast<std::ptrdiff_t>(position));
    images_.insert(images_.begin(), cover);
}

}  // namespace shop

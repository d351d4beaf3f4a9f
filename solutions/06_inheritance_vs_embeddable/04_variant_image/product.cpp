// External images now need a credit, which means nothing for an upload. One class for both is getting
// muddled. A std::variant gives each kind its own type again, and is still a value.
#include "product.hpp"

namespace shop {

void InternalImage::map(orm::Embeddable<InternalImage>& image) {
    image.column<&InternalImage::path>("image_path");
}

void ExternalImage::map(orm::Embeddable<ExternalImage>& image) {
    image.column<&ExternalImage::address>("image_path");
    image.column<&ExternalImage::credit>();
}

void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id_>();
    product.values<&Product::images_>("image")
        .join_column("product_id")
        .order_column("list_idx")
        .discriminator("image_type")
        .alternative<InternalImage>("II")
        .alternative<ExternalImage>("EI");
}

std::string url_of(const Image& image) {
    return std::visit([](const auto& kind) { return kind.url(); }, image);
}

std::optional<std::string> thumbnail_url_of(const Image& image) {
    return std::visit([](const auto& kind) { return kind.thumbnail_url(); }, image);
}

}  // namespace shop

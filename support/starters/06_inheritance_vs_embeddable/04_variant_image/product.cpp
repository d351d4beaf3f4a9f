// External images now need a credit, which means nothing for an upload. One class for both is getting
// muddled. A std::variant gives each kind its own type again, and is still a value.
#include "product.hpp"

namespace shop {

void InternalImage::map(orm::Embeddable<InternalImage>& image) {
    image.column<&InternalImage::path>("image_path");
}

void ExternalImage::map(orm::Embeddable<ExternalImage>& image) {
    // TODO: Store the address in the column that internal images use for their path.
    image.column<&ExternalImage::credit>();
}

void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id_>();
    // TODO: Store the images as values, marked II or EI.
}

// TODO: Make these two work for every kind of image.
std::string url_of(const Image& image) {
    return std::get<InternalImage>(image).url();
}

std::optional<std::string> thumbnail_url_of(const Image& image) {
    return std::get<InternalImage>(image).thumbnail_url();
}

}  // namespace shop

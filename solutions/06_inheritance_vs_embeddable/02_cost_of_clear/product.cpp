// The edit form sends back all of a product's images, even when only one is new.
// Each save deletes every image, one row at a time, and inserts them again under new ids.
#include "product.hpp"

#include <algorithm>

namespace shop {

void Product::change_images(const Images& wanted) {
    Images next;
    for (const auto& image : wanted) {
        const auto stored = std::ranges::find(images_, image->url(), &Image::url);
        next.push_back(stored == images_.end() ? image : *stored);
    }
    images_ = std::move(next);
}

}  // namespace shop

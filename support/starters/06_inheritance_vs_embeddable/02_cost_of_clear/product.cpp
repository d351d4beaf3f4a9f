// The edit form sends back all of a product's images, even when only one is new.
// Each save deletes every image, one row at a time, and inserts them again under new ids.
#include "product.hpp"

namespace shop {

void Product::change_images(const Images& wanted) {
    // TODO: Keep the entity of each image that stays.
    images_.clear();
    for (const auto& image : wanted) {
        images_.push_back(image);
    }
}

}  // namespace shop

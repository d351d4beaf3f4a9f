// Some product photos are uploaded to the shop, and others stay on a supplier's server.
// Both kinds share the table image, where other programs tell them apart by II and EI.
#include "image_hierarchy.hpp"

namespace shop {

void Image::map(orm::Entity<Image>& image) {
    image.table("image");
    image.id<&Image::id_>("image_id").identity();
    image.column<&Image::path_>("image_path");

    // TODO: Map both kinds of image, and mark each row as the other programs expect.
    image.subtype<InternalImage>();
}

}  // namespace shop

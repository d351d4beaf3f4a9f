#include "product.hpp"

#include <orm/orm.hpp>

#include <stdexcept>
#include <string>

namespace shop {

// The warehouse's label printer reads and writes a product's width as one text, such as 1000mm.
// Its height is of no interest to the printer, and stays in two columns.
void Product::map(orm::Entity<Product>& product) {
    product.id<&Product::id_>("product_id");

    // TODO: Store width_ in the one column width, and refuse stored text that is not a length.
    product.embedded<&Product::width_>().prefix("width_");
    product.embedded<&Product::height_>().prefix("height_");
}

}  // namespace shop

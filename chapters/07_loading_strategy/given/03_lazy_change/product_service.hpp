// What staff do with a product.
#pragma once

#include "product.hpp"

#include <cstddef>

namespace shop {

// Throws std::out_of_range when the product has no option at that position.
void remove_option(orm::Store& store, const ProductId& id, std::size_t position);

}  // namespace shop

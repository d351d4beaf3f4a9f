// The catalogue page: products with the options that each comes in.
#pragma once

#include "product.hpp"

#include <string>
#include <vector>

namespace shop {

struct CatalogEntry {
    std::string name;
    std::vector<Option> options;
};

// One page of products, in ascending order of id.
std::vector<CatalogEntry> list_catalog(orm::EntityManager& em, orm::Page page);

}  // namespace shop

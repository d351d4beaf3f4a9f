// The Product aggregate. shop_model.hpp maps it.
#pragma once

#include <orm/field.hpp>

#include <string>

#include "values.hpp"

namespace shop {

struct Product {
    struct Fields;

    ProductId id;
    std::string name;
    std::string detail;  // pages of it
};

struct Product::Fields {
    static constexpr auto id = orm::field<&Product::id>;
    static constexpr auto name = orm::field<&Product::name>;
};

}  // namespace shop

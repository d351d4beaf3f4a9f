#include "product.hpp"

#include <orm/orm.hpp>

#include <stdexcept>
#include <string>

namespace shop {
namespace {

std::string format_length(const Length& length) {
    return std::to_string(length.value) + length.unit;
}

// The mapper adds the table, column and row to whatever this throws.
Length parse_length(const std::string& text) {
    const auto unit_start = text.find_first_not_of("0123456789");
    if (unit_start == 0 || unit_start == std::string::npos) {
        throw std::invalid_argument{"a length is digits and a unit, such as 1000mm"};
    }
    const std::string unit = text.substr(unit_start);
    if (unit != "mm" && unit != "cm" && unit != "m") {
        throw std::invalid_argument{"the unit must be mm, cm or m"};
    }
    return {.value = std::stoi(text), .unit = unit};
}

}  // namespace

void Product::map(orm::Entity<Product>& product) {
    product.id<&Product::id_>("product_id");
    product.column<&Product::width_>().convert<std::string>(format_length, parse_length);
    product.embedded<&Product::height_>().prefix("height_");
}

}  // namespace shop

// A product with two lengths.
#pragma once

#include <orm/orm.hpp>

#include <string>
#include <utility>

namespace shop {

struct Length {
    static void map(orm::Embeddable<Length>& length) {
        length.column<&Length::value>();
        length.column<&Length::unit>();
    }

    int value = 0;
    std::string unit;  // mm, cm or m

    bool operator==(const Length&) const = default;
};

class Product {
public:
    static void map(orm::Entity<Product>& product);

    Product(std::string id, Length width, Length height)
        : id_(std::move(id)), width_(std::move(width)), height_(std::move(height)) {}

    const Length& width() const { return width_; }
    const Length& height() const { return height_; }

private:
    friend class orm::Access;
    Product() = default;

    std::string id_;
    Length width_;
    Length height_;
};

}  // namespace shop

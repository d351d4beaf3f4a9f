// Products with numbered images, and what the image table holds for them.
#pragma once

#include <check/check.hpp>

#include <initializer_list>
#include <string>

namespace shop::test {

inline std::string photo(int number) {
    return "photo-" + std::to_string(number) + ".jpg";
}

template <class Product>
Product with_images(Product product, int count) {
    for (int number = 0; number < count; ++number) {
        product.add_image(photo(number));
    }
    return product;
}

inline sql::Rows stored_images(check::Database& db, const std::string& product_id) {
    return db.rows("SELECT list_idx, image_path FROM image WHERE product_id = ? ORDER BY list_idx",
                   {product_id});
}

// What stored_images() gives for these photos, in this order.
inline sql::Rows photos(std::initializer_list<int> numbers) {
    sql::Rows rows;
    for (const int number : numbers) {
        rows.push_back({rows.size(), photo(number)});
    }
    return rows;
}

inline sql::Rows first_photos(int count) {
    sql::Rows rows;
    for (int number = 0; number < count; ++number) {
        rows.push_back({number, photo(number)});
    }
    return rows;
}

}  // namespace shop::test

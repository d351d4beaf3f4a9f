// The product page shows reviews, so Product was given a list of them.
// But customers write reviews, staff edit products, and no rule ties the two together.
#pragma once

#include "review_service.hpp"

#include <string>
#include <utility>

namespace shop {

class Review {
public:
    struct Fields;

    static void map(orm::Entity<Review>& review) {
        review.table("review");
        review.id<&Review::id_>("review_id");
        review.embedded<&Review::product_id_>();
        review.column<&Review::stars_>();
    }

    Review(std::int64_t id, ProductId product_id, int stars)
        : id_(id), product_id_(std::move(product_id)), stars_(stars) {}

    std::int64_t id() const { return id_; }
    int stars() const { return stars_; }

private:
    friend class orm::Access;
    Review() = default;

    std::int64_t id_ = 0;
    ProductId product_id_;
    int stars_ = 0;
};

struct Review::Fields {
    static constexpr auto id = orm::field<&Review::id_>;
    static constexpr auto product_id = orm::field<&Review::product_id_>;
};

class Product {
public:
    static void map(orm::Entity<Product>& product) {
        product.table("product");
        product.id<&Product::id_>();
        product.column<&Product::name_>();
    }

    Product(ProductId id, std::string name) : id_(std::move(id)), name_(std::move(name)) {}

private:
    friend class orm::Access;
    Product() = default;

    ProductId id_;
    std::string name_;
};

}  // namespace shop

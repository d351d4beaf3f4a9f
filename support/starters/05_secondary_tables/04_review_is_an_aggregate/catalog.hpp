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
        review.column<&Review::stars_>();
    }

    // TODO: Let a review name its product by id.
    Review(std::int64_t id, int stars) : id_(id), stars_(stars) {}

    std::int64_t id() const { return id_; }
    int stars() const { return stars_; }

private:
    friend class orm::Access;
    Review() = default;

    std::int64_t id_ = 0;
    int stars_ = 0;
};

struct Review::Fields {
    static constexpr auto id = orm::field<&Review::id_>;
};

// TODO: Take the reviews out of Product.
class Product {
public:
    static void map(orm::Entity<Product>& product) {
        product.table("product");
        product.id<&Product::id_>();
        product.column<&Product::name_>();
        product.one_to_many<&Product::reviews_>().join_column("product_id").cascade_all();
    }

    Product(ProductId id, std::string name) : id_(std::move(id)), name_(std::move(name)) {}

    void add_review(std::shared_ptr<Review> review) { reviews_.push_back(std::move(review)); }
    const std::vector<std::shared_ptr<Review>>& reviews() const { return reviews_.items(); }

private:
    friend class orm::Access;
    Product() = default;

    ProductId id_;
    std::string name_;
    orm::List<std::shared_ptr<Review>> reviews_;
};

}  // namespace shop

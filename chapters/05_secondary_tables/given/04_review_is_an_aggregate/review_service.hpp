// What customers do with reviews.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace shop {

class Review;

struct ProductId {
    std::string value;

    bool operator==(const ProductId&) const = default;
    static void map(orm::Embeddable<ProductId>& id) { id.column<&ProductId::value>("product_id"); }
};

void write_review(orm::EntityManager& em, std::int64_t review_id, const ProductId& product_id, int stars);

// In ascending order of id.
std::vector<std::shared_ptr<Review>> reviews_of(orm::EntityManager& em, const ProductId& product_id);

}  // namespace shop

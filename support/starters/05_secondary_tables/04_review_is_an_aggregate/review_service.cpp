#include "review_service.hpp"

#include "catalog.hpp"

#include <algorithm>

namespace shop {

void write_review(orm::EntityManager& em, std::int64_t review_id, const ProductId& product_id, int stars) {
    // TODO: Save the review by itself.
    em.get<Product>(product_id)->add_review(std::make_shared<Review>(review_id, stars));
}

std::vector<std::shared_ptr<Review>> reviews_of(orm::EntityManager& em, const ProductId& product_id) {
    // TODO: Ask for the reviews directly.
    auto reviews = em.get<Product>(product_id)->reviews();
    std::ranges::sort(reviews, {}, &Review::id);
    return reviews;
}

}  // namespace shop

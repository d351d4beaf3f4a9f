#include "review_service.hpp"

#include "catalog.hpp"

namespace shop {

void write_review(orm::EntityManager& em, std::int64_t review_id, const ProductId& product_id, int stars) {
    em.persist(Review{review_id, product_id, stars});
}

std::vector<std::shared_ptr<Review>> reviews_of(orm::EntityManager& em, const ProductId& product_id) {
    return em.query<Review>()
        .where(Review::Fields::product_id == product_id)
        .order_by(Review::Fields::id.ascending())
        .list();
}

}  // namespace shop

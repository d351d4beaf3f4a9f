#include "review_repository.hpp"

#include <sql/sql.hpp>

namespace shop {

// Customers share links to reviews, so an id must mean one review for ever.
// The ids up to 1000 belong to the old shop, whose links are still around.
orm::Model review_model() {
    orm::Model model;
    model.entity<Review>();
    // TODO: Declare a generator for review ids.
    return model;
}

ReviewId MapperReviewRepository::next_id() {
    // TODO: Draw from the generator, so that no id is handed out twice.
    const sql::Rows rows = em_.connection().query("SELECT coalesce(max(review_id), 1000) + 1 FROM review");
    return ReviewId{rows.at(0).at(0).as_integer()};
}

}  // namespace shop

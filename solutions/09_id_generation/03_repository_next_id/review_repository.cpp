#include "review_repository.hpp"

namespace shop {

// Customers share links to reviews, so an id must mean one review for ever.
// The ids up to 1000 belong to the old shop, whose links are still around.
orm::Model review_model() {
    orm::Model model;
    model.entity<Review>();
    model.sequence({.name = "review_seq", .initial_value = 1001});
    return model;
}

ReviewId MapperReviewRepository::next_id() {
    return ReviewId{em_.next_value("review_seq")};
}

}  // namespace shop

// A review has its id from its first moment, so it is never half made.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <string>
#include <utility>

namespace shop {

struct ReviewId {
    std::int64_t value = 0;

    static void map(orm::Embeddable<ReviewId>& id) { id.column<&ReviewId::value>("review_id"); }
};

class Review {
public:
    Review(ReviewId id, std::string text) : id_(id), text_(std::move(text)) {}

    static void map(orm::Entity<Review>& review) {
        review.table("review");
        review.id<&Review::id_>();
        review.column<&Review::text_>();
    }

private:
    friend class orm::Access;
    Review() = default;

    ReviewId id_;
    std::string text_;
};

}  // namespace shop

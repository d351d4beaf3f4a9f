// The domain asks its repository for new ids, and does not know where they come from.
#pragma once

#include "review.hpp"

#include <orm/orm.hpp>

#include <utility>

namespace shop {

class ReviewRepository {
public:
    virtual ~ReviewRepository() = default;

    virtual ReviewId next_id() = 0;
    virtual void add(Review review) = 0;
    virtual void remove(ReviewId id) = 0;
};

class MapperReviewRepository final : public ReviewRepository {
public:
    explicit MapperReviewRepository(orm::EntityManager& em) : em_(em) {}

    ReviewId next_id() override;
    void add(Review review) override { em_.persist(std::move(review)); }
    void remove(ReviewId id) override { em_.remove(em_.get<Review>(id)); }

private:
    orm::EntityManager& em_;
};

// What the store is opened with.
orm::Model review_model();

}  // namespace shop

// What customers and staff write: board posts, reviews and notices.
#pragma once

#include "board.hpp"

#include <orm/orm.hpp>

#include <cstdint>
#include <string>
#include <utility>

namespace shop {

class Review {
public:
    explicit Review(std::string text) : text_(std::move(text)) {}

    std::int64_t id() const { return id_; }

    static void map(orm::Entity<Review>& review);

private:
    friend class orm::Access;
    Review() = default;

    std::int64_t id_ = 0;
    std::string text_;
};

class Notice {
public:
    explicit Notice(std::string text) : text_(std::move(text)) {}

    std::int64_t id() const { return id_; }

    static void map(orm::Entity<Notice>& notice);

private:
    friend class orm::Access;
    Notice() = default;

    std::int64_t id_ = 0;
    std::string text_;
};

}  // namespace shop

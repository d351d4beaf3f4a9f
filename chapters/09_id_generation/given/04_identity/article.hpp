// An article has no id until it is persisted.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

namespace shop {

class Article {
public:
    explicit Article(std::string title) : title_(std::move(title)) {}

    std::optional<std::int64_t> id() const { return id_; }

    static void map(orm::Entity<Article>& article);

private:
    friend class orm::Access;
    Article() = default;

    std::optional<std::int64_t> id_;
    std::string title_;
};

// Stores a new article in the caller's transaction, and returns its address, such as "/articles/7".
std::string publish(orm::EntityManager& em, const std::string& title);

}  // namespace shop

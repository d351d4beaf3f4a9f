// A post on the shop's discussion board. Each exercise decides where its id comes from.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <string>
#include <utility>

namespace shop {

class Board {
public:
    explicit Board(std::string title) : title_(std::move(title)) {}

    std::int64_t id() const { return id_; }

    static void map(orm::Entity<Board>& board);

private:
    friend class orm::Access;
    Board() = default;

    std::int64_t id_ = 0;
    std::string title_;
};

}  // namespace shop

// Brings the posts of the old forum into the shop.
#pragma once

#include "board.hpp"

#include <orm/orm.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace shop {

// Persists one post for each title in the caller's transaction, and returns their ids in the same order.
std::vector<std::int64_t> import_posts(orm::EntityManager& em, const std::vector<std::string>& titles);

}  // namespace shop

// A member's order history, as its page shows it.
#pragma once

#include <orm/fwd.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace shop {

struct HistoryLine {
    std::string item_name;
    int order_price = 0;
    int count = 0;
};

struct HistoryEntry {
    std::int64_t order_id = 0;
    std::vector<HistoryLine> lines = {};  // in any order
};

std::vector<HistoryEntry> order_history(orm::EntityManager& em, std::int64_t member_id);

}  // namespace shop

// Something that the shop sells. It knows nothing of the orders that it is in.
#pragma once

#include <orm/entity.hpp>

#include <cstdint>
#include <string>

namespace shop {

struct Item {
    static void map(orm::Entity<Item>& item) {
        item.id<&Item::id>("item_id");
        item.column<&Item::name>();
    }

    std::int64_t id = 0;
    std::string name;
};

}  // namespace shop

// Selling an item at the counter, where the customer looks at it before agreeing.
#pragma once

#include <orm/store.hpp>

#include <cstdint>
#include <functional>
#include <string>

#include "stock.hpp"

namespace shop {

struct Item {
    static void map(orm::Entity<Item>& item);

    std::int64_t id = 0;
    std::string name;
    Stock stock;
    int version = 0;
};

// Shows the item, and returns when the customer has agreed. That can take minutes.
using Confirm = std::function<void(const Item&)>;

void sell(orm::Store& store, std::int64_t item_id, int count, const Confirm& confirm);

}  // namespace shop

// The back office's two searches. Both return their orders in any order.
#pragma once

#include <orm/fwd.hpp>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "order.hpp"

namespace shop {

using Orders = std::vector<std::shared_ptr<Order>>;

// The search form. A box that was left empty does not narrow the search.
struct OrderFilter {
    std::optional<MemberId> orderer = {};
    std::optional<std::string> street_part = {};
    std::optional<Money> least_total = {};
};

Orders search_orders(orm::EntityManager& em, const OrderFilter& filter);

Orders orders_to_review(orm::EntityManager& em, Money limit,
                        const std::vector<std::string>& watched_zipcodes);

}  // namespace shop

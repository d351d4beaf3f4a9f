#include "order_history.hpp"

#include <orm/orm.hpp>

#include "shop.hpp"

namespace shop {

// With references, the history page is just two loops. Every arrow in them may be a SELECT,
// so the shop's best customers wait the longest.
std::vector<HistoryEntry> order_history(orm::EntityManager& em, std::int64_t member_id) {
    // TODO: Load what the loops need with a number of statements that does not grow.
    const auto orders = em.query<Order>()
                            .where(Order::Fields::member_id == member_id)
                            .order_by(Order::Fields::id.descending())
                            .list();

    std::vector<HistoryEntry> history;
    for (const auto& order : orders) {
        HistoryEntry& entry = history.emplace_back(HistoryEntry{order->id()});
        for (const auto& order_item : order->items()) {
            entry.lines.push_back({order_item->item->name, order_item->order_price, order_item->count});
        }
    }
    return history;
}

}  // namespace shop

#include "order_service.hpp"

#include <orm/orm.hpp>

#include "shop.hpp"

namespace shop {

std::int64_t OrderService::place(std::int64_t member_id, const std::vector<CartLine>& cart,
                                 std::chrono::year_month_day today) {
    return store_.transaction([&](orm::EntityManager& em) {
        const auto order = std::make_shared<Order>(em.get<Member>(member_id), today);
        for (const CartLine& line : cart) {
            const auto item = em.get<Item>(line.item_id);
            item->stock.take(line.count);
            order->add(item, line.count);
        }
        return em.persist(order)->id();
    });
}

void OrderService::cancel(std::int64_t order_id) {
    store_.transaction([&](orm::EntityManager& em) {
        const auto order = em.get<Order>(order_id);
        if (order->status() == OrderStatus::canceled) {
            return;
        }
        order->cancel();
        for (const auto& order_item : order->items()) {
            order_item->item->stock.put_back(order_item->count);
        }
    });
}

}  // namespace shop

#include "order_service.hpp"

#include <orm/orm.hpp>

#include "shop.hpp"

namespace shop {

// A customer was told that the ink had run out. The order exists all the same,
// and the pens that were in the same cart have left the stock.
std::int64_t OrderService::place(std::int64_t member_id, const std::vector<CartLine>& cart,
                                 std::chrono::year_month_day today) {
    // TODO: Make the order and the stock change together, or not at all.
    const std::int64_t order_id = store_.transaction([&](orm::EntityManager& em) {
        const auto order = std::make_shared<Order>(em.get<Member>(member_id), today);
        for (const CartLine& line : cart) {
            order->add(em.get<Item>(line.item_id), line.count);
        }
        return em.persist(order)->id();
    });
    for (const CartLine& line : cart) {
        store_.transaction(
            [&](orm::EntityManager& em) { em.get<Item>(line.item_id)->stock.take(line.count); });
    }
    return order_id;
}

void OrderService::cancel([[maybe_unused]] std::int64_t order_id) {
    // TODO: Cancel the order and put its pieces back, once.
}

}  // namespace shop

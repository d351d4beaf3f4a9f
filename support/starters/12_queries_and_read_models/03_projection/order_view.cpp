#include "order_view.hpp"

#include <orm/orm.hpp>

#include "member.hpp"
#include "order.hpp"
#include "product.hpp"

namespace shop {

// "My orders" shows four short texts for each order. To get them it loads three kinds of aggregate,
// with every order line, every product's pages of detail, and the member's password hash.
std::vector<OrderView> order_views(orm::EntityManager& em, const MemberId& member) {
    const auto theirs = em.query<Order>()
                            .where(Order::Fields::orderer_id == member)
                            .order_by(Order::Fields::number.descending());

    // TODO: Read the four values with one SELECT, without loading any entity.
    std::vector<OrderView> views;
    for (const auto& order : theirs.list()) {
        const auto orderer = em.get<Member>(order->orderer().member_id);
        const auto product = em.get<Product>(order->lines().front().product_id);
        views.push_back({order->number(), order->state(), orderer->name, product->name});
    }
    return views;
}

}  // namespace shop

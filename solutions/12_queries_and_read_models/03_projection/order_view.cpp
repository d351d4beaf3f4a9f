#include "order_view.hpp"

#include <orm/orm.hpp>

#include "member.hpp"
#include "order.hpp"
#include "product.hpp"

namespace shop {

std::vector<OrderView> order_views(orm::EntityManager& em, const MemberId& member) {
    return em.query<Order>()
        .join(Order::Fields::orderer_id, Member::Fields::id)
        .join(Order::Fields::line_product_id, Product::Fields::id)
        .where(Order::Fields::orderer_id == member)
        .where(Order::Fields::lines.position() == 0)
        .order_by(Order::Fields::number.descending())
        .select<OrderView>(Order::Fields::number, Order::Fields::state, Member::Fields::name,
                           Product::Fields::name);
}

}  // namespace shop

// The warehouse gets orders with nothing in them: the order is saved, and its lines are not.
// The invoice must also list the lines in the order in which the customer chose them.
#include "order.hpp"

namespace shop {

void OrderLine::map(orm::Embeddable<OrderLine>& line) {
    line.embedded<&OrderLine::product_id_>();
    line.column<&OrderLine::price_>();
    line.column<&OrderLine::quantity_>();
    line.column<&OrderLine::amounts_>();
}

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>();
    order.column<&Order::orderer_name_>();
    order.values<&Order::lines_>("order_line").join_column("order_number").order_column("line_idx");
}

}  // namespace shop

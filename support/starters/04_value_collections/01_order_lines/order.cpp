// The warehouse gets orders with nothing in them: the order is saved, and its lines are not.
// The invoice must also list the lines in the order in which the customer chose them.
#include "order.hpp"

namespace shop {

void OrderLine::map(orm::Embeddable<OrderLine>& line) {
    line.embedded<&OrderLine::product_id_>();
    // TODO: Map the other members of a line.
}

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>();
    order.column<&Order::orderer_name_>();
    // TODO: Store the lines in the table order_line, each with its position.
}

}  // namespace shop

// The receipt is printed after the transaction has ended, and printing it throws.
// Every use of an order needs its lines, so they may as well come with it.
#include "order.hpp"

namespace shop {

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>();
    // TODO: Load the lines together with their order.
    order.values<&Order::lines_>("order_line").join_column("order_number").order_column("line_idx").lazy();
}

}  // namespace shop

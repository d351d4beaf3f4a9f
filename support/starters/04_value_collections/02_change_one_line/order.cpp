// A wholesale customer changed one quantity in an order of 200 lines.
// The result was right, and the database log showed 201 writes.
#include "order.hpp"

#include <algorithm>
#include <stdexcept>

namespace shop {

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>();
    // TODO: Give the mapper a way to address one line's row.
    order.values<&Order::lines_>("order_line").join_column("order_number");
}

void Order::change_quantity(const ProductId& product_id, int quantity) {
    const auto line = std::ranges::find(lines_, product_id, &OrderLine::product_id);
    if (line == lines_.end()) {
        throw std::invalid_argument("The order has no line for product " + product_id.value);
    }
    // TODO: Change this line without moving any other.
    const OrderLine changed = line->with_quantity(quantity);
    lines_.erase(line);
    lines_.push_back(changed);
}

}  // namespace shop

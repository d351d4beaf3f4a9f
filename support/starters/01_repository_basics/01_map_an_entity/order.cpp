#include "order.hpp"

#include <orm/orm.hpp>

namespace shop {

// The shop has taken its first order, and all that reached the database was its number,
// in a table that the accountants have never heard of.
void Order::map(orm::Entity<Order>& order) {
    // TODO: Name the table purchase_order.

    // TODO: Name the id's column order_number.
    order.id<&Order::number_>();

    // TODO: Store orderer_name_ in the column orderer_name, and total_ in total_amounts.
}

}  // namespace shop

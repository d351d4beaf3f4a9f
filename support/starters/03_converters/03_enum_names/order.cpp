#include "order.hpp"

#include <orm/orm.hpp>
#include <sql/sql.hpp>

namespace shop {

// This release puts on_hold into the middle of OrderState. On the test server, every
// canceled order now claims to have shipped, and not one row has changed.
void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");

    // TODO: Store the state by name.
    order.column<&Order::state_>();
}

void migrate_order_states([[maybe_unused]] sql::Connection& connection) {
    // TODO: Replace the ordinals of the last release by the names of what they meant:
    // enum class OrderState { payment_waiting, preparing, shipped, canceled };
}

}  // namespace shop

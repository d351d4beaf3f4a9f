#include "order.hpp"

#include <orm/orm.hpp>
#include <sql/sql.hpp>

namespace shop {

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");
    order.column<&Order::state_>().by_name({
        {OrderState::payment_waiting, "PAYMENT_WAITING"},
        {OrderState::on_hold, "ON_HOLD"},
        {OrderState::preparing, "PREPARING"},
        {OrderState::shipped, "SHIPPED"},
        {OrderState::canceled, "CANCELED"},
    });
}

// The ordinals are spelled out: they belong to the old enum, and today's cannot supply them.
void migrate_order_states(sql::Connection& connection) {
    connection.execute(R"(
        UPDATE purchase_order
        SET state = CASE state
            WHEN '0' THEN 'PAYMENT_WAITING'
            WHEN '1' THEN 'PREPARING'
            WHEN '2' THEN 'SHIPPED'
            WHEN '3' THEN 'CANCELED'
        END
        WHERE state IN ('0', '1', '2', '3'))");
}

}  // namespace shop

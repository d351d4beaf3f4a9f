#include "infrastructure/sql_order_repository.hpp"

namespace shop {

// The warehouse's program stores orders without the mapper.
// Whatever the mapper took care of is now this file's job.
void SqlOrderRepository::save(const Order& order) {
    sql::Transaction transaction{connection_};
    connection_.execute(
        "INSERT INTO purchase_order (order_number, orderer_id) VALUES (?, ?) "
        "ON CONFLICT (order_number) DO UPDATE SET orderer_id = excluded.orderer_id",
        {order.number(), order.orderer_id()});
    connection_.execute("DELETE FROM order_line WHERE order_number = ?", {order.number()});

    int index = 0;
    for (const OrderLine& line : order.lines()) {
        connection_.execute(
            "INSERT INTO order_line (order_number, line_idx, product_id, quantity) VALUES (?, ?, ?, ?)",
            {order.number(), index++, line.product_id, line.quantity});
    }
    transaction.commit();
}

std::vector<Order> SqlOrderRepository::find_by_orderer(const std::string& orderer_id) {
    const sql::Rows rows = connection_.query(
        "SELECT o.order_number, l.product_id, l.quantity FROM purchase_order o "
        "LEFT JOIN order_line l ON l.order_number = o.order_number "
        "WHERE o.orderer_id = ? ORDER BY o.order_number, l.line_idx",
        {orderer_id});

    std::vector<Order> orders;
    for (const sql::Row& row : rows) {
        const std::string number = row[0].as_text();
        if (orders.empty() || orders.back().number() != number) {
            orders.emplace_back(number, orderer_id);
        }
        // An order without lines comes as one row with NULLs.
        if (!row[1].is_null()) {
            orders.back().add_line({row[1].as_text(), row[2].as_int()});
        }
    }
    return orders;
}

}  // namespace shop

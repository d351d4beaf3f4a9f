#include "infrastructure/sql_order_repository.hpp"

namespace shop {

// The warehouse's program stores orders without the mapper.
// Whatever the mapper took care of is now this file's job.
void SqlOrderRepository::save(const Order& order) {
    // TODO: Store all of the order or none of it.
    connection_.execute(
        "INSERT INTO purchase_order (order_number, orderer_id) VALUES (?, ?) "
        "ON CONFLICT (order_number) DO UPDATE SET orderer_id = excluded.orderer_id",
        {order.number(), order.orderer_id()});
    // TODO: Bind every value, here and below.
    connection_.execute("DELETE FROM order_line WHERE order_number = '" + order.number() + "'");

    int index = 0;
    for (const OrderLine& line : order.lines()) {
        connection_.execute(
            "INSERT INTO order_line (order_number, line_idx, product_id, quantity) VALUES (?, ?, ?, ?)",
            {order.number(), index++, line.product_id, line.quantity});
    }
}

std::vector<Order> SqlOrderRepository::find_by_orderer(const std::string& orderer_id) {
    const sql::Rows numbers =
        connection_.query("SELECT order_number FROM purchase_order WHERE orderer_id = '" + orderer_id +
                          "' ORDER BY order_number");

    std::vector<Order> orders;
    for (const sql::Row& row : numbers) {
        Order& order = orders.emplace_back(row[0].as_text(), orderer_id);
        // TODO: Read the lines without a SELECT for each order.
        const sql::Rows lines = connection_.query(
            "SELECT product_id, quantity FROM order_line WHERE order_number = ? ORDER BY line_idx",
            {order.number()});
        for (const sql::Row& line : lines) {
            order.add_line({line[0].as_text(), line[1].as_int()});
        }
    }
    return orders;
}

}  // namespace shop

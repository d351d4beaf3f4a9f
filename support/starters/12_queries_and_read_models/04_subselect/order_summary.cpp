#include "order_summary.hpp"

#include <orm/orm.hpp>

namespace shop {

// The packing station's summary counts one piece for every order. It still shows an order that was
// canceled a moment ago as open, and hiding a name on the screen ends in an exception.
void OrderSummary::map(orm::Entity<OrderSummary>& summary) {
    // TODO: Make `pieces` the sum of the quantities on all the order's lines.
    summary.subselect(R"(
        SELECT o.order_number, o.orderer_name, o.state, l.product_id, 1 AS pieces
        FROM purchase_order o
        JOIN order_line l ON l.order_number = o.order_number AND l.line_idx = 0)");

    // TODO: Have pending changes to orders written before a summary is read.
    // TODO: Never write a change to a summary.

    summary.id<&OrderSummary::number>("order_number");
    summary.column<&OrderSummary::orderer_name>();
    summary.column<&OrderSummary::state>();
    summary.column<&OrderSummary::first_product>("product_id");
    summary.column<&OrderSummary::pieces>();
}

}  // namespace shop

#include "order_summary.hpp"

#include <orm/orm.hpp>

namespace shop {

void OrderSummary::map(orm::Entity<OrderSummary>& summary) {
    summary.subselect(R"(
        SELECT o.order_number, o.orderer_name, o.state, l.product_id,
               (SELECT sum(quantity) FROM order_line WHERE order_number = o.order_number) AS pieces
        FROM purchase_order o
        JOIN order_line l ON l.order_number = o.order_number AND l.line_idx = 0)");
    summary.synchronize({"purchase_order", "order_line"});
    summary.immutable();

    summary.id<&OrderSummary::number>("order_number");
    summary.column<&OrderSummary::orderer_name>();
    summary.column<&OrderSummary::state>();
    summary.column<&OrderSummary::first_product>("product_id");
    summary.column<&OrderSummary::pieces>();
}

}  // namespace shop

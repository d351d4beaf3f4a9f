#include "order.hpp"

#include <check/check.hpp>

using namespace check;
using namespace shop;

namespace {

std::vector<OrderLine> some_lines(int count) {
    std::vector<OrderLine> lines;
    for (int i = count; i > 0; --i) {
        lines.push_back({"P-" + std::to_string(i), 500 + i, i});
    }
    return lines;
}

}  // namespace

TEST_CASE("an order and its lines are one SELECT") {
    const int count = GENERATE(3, 12, 0);
    CAPTURE(count);
    Database db{orm::Model{}.entity<Order>()};
    db.given(Order{{"N-1"}, some_lines(count)}, Order{{"N-2"}, some_lines(2)});

    auto [lines, sql] =
        db.record([](orm::EntityManager& em) { return em.get<Order>(OrderNo{"N-1"})->lines(); });

    CHECK(lines == some_lines(count));
    CHECK_THAT(sql, selects(1).because("A collection that is not joined needs a SELECT of its own."));
}

TEST_CASE("the lines are usable after the transaction") {
    Database db{orm::Model{}.entity<Order>()};
    REQUIRE_THAT(db.schema(),
                 has_columns("order_line", {"order_number", "line_idx", "product_id", "price", "quantity"}));
    db.execute(R"(
        INSERT INTO purchase_order (order_number) VALUES ('N-7');
        INSERT INTO order_line (order_number, line_idx, product_id, price, quantity)
        VALUES ('N-7', 2, 'P-1', 501, 1), ('N-7', 0, 'P-3', 503, 3), ('N-7', 1, 'P-2', 502, 2);
    )");

    auto [order, sql] = db.record([](orm::EntityManager& em) { return em.get<Order>(OrderNo{"N-7"}); });

    REQUIRE_THAT(sql, reads_rows(3, "order_line")
                          .because("What is not loaded in the transaction cannot be loaded after it."));
    CHECK(order->lines() == some_lines(3));
}

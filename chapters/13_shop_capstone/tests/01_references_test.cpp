#include <check/check.hpp>
#include <orm/orm.hpp>

#include "orders.hpp"

using namespace check;
using namespace shop;

namespace {

Database shop_with_orders() {
    Database db{orm::Model{}.entity<Member>().entity<Order>().entity<OrderItem>().entity<Item>()};
    db.execute(R"(
        INSERT INTO member (member_id, name) VALUES (1, 'Kim'), (2, 'Lee');
        INSERT INTO item (item_id, name) VALUES (7, 'Pen'), (8, 'Ink');
        INSERT INTO orders (order_id, member_id) VALUES (10, 1), (11, 1), (12, 2);
        INSERT INTO order_item (order_item_id, order_id, item_id, count) VALUES (1, 10, 7, 2), (2, 12, 8, 5))");
    return db;
}

}  // namespace

TEST_CASE("1. an order leads to its member, on first use") {
    const int id = GENERATE(10, 12);
    Database db = shop_with_orders();
    REQUIRE_THAT(db.schema(),
                 has_foreign_key("orders", {"member_id"}, "member")
                     .because("To the mapper, a member_id that is mapped as a column is just a number."));

    db.record([&](orm::EntityManager& em) {
        const auto order = em.get<Order>(id);
        CHECK_THAT(db.sql_so_far(),
                   touches_only({"orders"}).because("A many-to-one is joined unless it is lazy."));

        REQUIRE(order->member());
        CHECK(order->member()->name == (id == 10 ? "Kim" : "Lee"));
        CHECK(order->member() == em.get<Member>(id == 10 ? 1 : 2));
    });
}

TEST_CASE("2. a member leads to its orders") {
    Database db = shop_with_orders();

    db.record([](orm::EntityManager& em) {
        CHECK(em.get<Member>(1)->orders.size() == 2);
        REQUIRE(em.get<Member>(2)->orders.size() == 1);
        CHECK(em.get<Member>(2)->orders.front()->id() == 12);
    });
}

TEST_CASE("2. only the order writes the key") {
    Database db = shop_with_orders();

    auto listing =
        db.record([](orm::EntityManager& em) { em.get<Member>(2)->orders.push_back(em.get<Order>(10)); });
    auto transfer =
        db.record([](orm::EntityManager& em) { em.get<Order>(11)->transfer_to(em.get<Member>(2)); });

    CHECK(db.rows("SELECT order_id, member_id FROM orders ORDER BY 1") ==
          sql::Rows{{10, 1}, {11, 2}, {12, 2}});
    CHECK_THAT(listing, no_writes());
    CHECK_THAT(transfer, writes(1));
    CHECK_THAT(transfer, updates_columns("orders", {"member_id"}));
}

TEST_CASE("3. an order item links an order and an item") {
    Database db = shop_with_orders();
    REQUIRE_THAT(db.schema(), has_foreign_key("order_item", {"order_id"}, "orders"));
    REQUIRE_THAT(db.schema(), has_foreign_key("order_item", {"item_id"}, "item"));

    db.record([](orm::EntityManager& em) {
        const auto order = em.persist(Order{13, em.get<Member>(2)});
        em.persist(OrderItem{3, order, em.get<Item>(7), 4});
    });

    CHECK(db.rows("SELECT member_id, order_id, item_id, count FROM order_item JOIN orders USING (order_id) "
                  "WHERE order_item_id = 3") == sql::Rows{{2, 13, 7, 4}});
    db.record([](orm::EntityManager& em) {
        const auto order = em.get<Order>(12);
        REQUIRE(order->items().size() == 1);
        const auto link = order->items().front();
        CHECK(link->order() == order);
        REQUIRE(link->item());
        CHECK(link->item()->name == "Ink");
    });
}

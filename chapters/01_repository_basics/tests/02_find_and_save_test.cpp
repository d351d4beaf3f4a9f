#include "orm_order_repository.hpp"

#include <check/check.hpp>

using namespace check;
using shop::Order;
using shop::OrmOrderRepository;

TEST_CASE("save adds an order with one INSERT at commit") {
    const Order order = GENERATE(Order{"A-1", 12000}, Order{"B-7", 350});
    Database db{orm::Model{}.entity<Order>()};

    const auto sql = db.record([&](orm::EntityManager& em) {
        OrmOrderRepository{em}.save(std::make_shared<Order>(order));
        CHECK_THAT(db.sql_so_far(),
                   no_sql().because("A new order needs no look-up, and its INSERT can wait."));
    });

    REQUIRE_THAT(sql,
                 inserts(1, "purchase_order").because("A commit writes only what the manager was given."));
    CHECK(db.rows("SELECT order_number, total_amounts FROM purchase_order") ==
          sql::Rows{{order.number(), order.total()}});
}

TEST_CASE("find_by_number reads one row by its bound key") {
    const Order wanted = GENERATE(Order{"A-2", 800}, Order{"Z'9", 41000});
    Database db{orm::Model{}.entity<Order>()};
    db.given(Order{"A-1", 12000}, wanted, Order{"A-3", 350});

    const auto [order, sql] = db.record(
        [&](orm::EntityManager& em) { return OrmOrderRepository{em}.find_by_number(wanted.number()); });

    REQUIRE_THAT(sql,
                 selects(1, "purchase_order").because("The order is in the database, not in this manager."));
    REQUIRE(order);
    CHECK(order->number() == wanted.number());
    CHECK(order->total() == wanted.total());
    CHECK_THAT(sql, reads_rows(1).because("Let the database find the row by its key."));
    CHECK_THAT(sql, binds(wanted.number()));
}

TEST_CASE("an unknown number gives a null pointer") {
    Database db{orm::Model{}.entity<Order>()};
    db.given(Order{"A-1", 12000});

    db.record([](orm::EntityManager& em) {
        std::shared_ptr<Order> order;
        REQUIRE_NOTHROW(order = OrmOrderRepository{em}.find_by_number("A-2"));
        CHECK_FALSE(order);
    });
}

TEST_CASE("within a transaction an order is one object") {
    Database db{orm::Model{}.entity<Order>()};
    db.given(Order{"A-1", 12000});

    db.record([&](orm::EntityManager& em) {
        const auto found = OrmOrderRepository{em}.find_by_number("A-1");
        const auto saved = std::make_shared<Order>("A-2", 800);
        OrmOrderRepository{em}.save(saved);

        INFO("The manager keeps one object for each id. A copy is another object.");
        REQUIRE(found);
        CHECK(OrmOrderRepository{em}.find_by_number("A-1") == found);
        CHECK(OrmOrderRepository{em}.find_by_number("A-2") == saved);
        CHECK_THAT(db.sql_so_far(),
                   statements(1).because("Only the first look-up of A-1 needs the database."));
    });
}

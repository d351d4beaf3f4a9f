#include "order.hpp"

#include <check/check.hpp>

using namespace check;
using shop::Order;
using shop::Receiver;

TEST_CASE("the receiver is stored in the order's row") {
    const Receiver receiver = GENERATE(Receiver{"Lee", "010-1234"}, Receiver{"박서준", "007"});
    Database db{orm::Model{}.entity<Order>()};

    const auto sql = db.record([&](orm::EntityManager& em) { em.persist(Order{"A-1", receiver}); });

    REQUIRE_THAT(sql, inserts_columns("purchase_order", {"order_number", "receiver_name", "receiver_phone"})
                          .because("An embedded value adds its columns to its owner's table."));
    CHECK(db.rows("SELECT receiver_name, receiver_phone FROM purchase_order") ==
          sql::Rows{{receiver.name, receiver.phone}});
    CHECK_THAT(sql, statements(1));
    CHECK_THAT(db.schema(), has_tables({"purchase_order"}));
}

TEST_CASE("loading an order brings its receiver along") {
    Database db{orm::Model{}.entity<Order>()};
    db.given(Order{"A-1", Receiver{"Lee", "010-1234"}}, Order{"A-2", Receiver{"Choi", "02-555"}});

    const auto [order, sql] = db.record([](orm::EntityManager& em) { return em.get<Order>("A-2"); });

    REQUIRE(order->receiver().has_value());
    CHECK(order->receiver()->name == "Choi");
    CHECK(order->receiver()->phone == "02-555");
    CHECK_THAT(sql, selects(1));
    CHECK_THAT(sql, no_joins().because("A value in its owner's row needs no join."));
}

TEST_CASE("an absent receiver is NULL in both columns") {
    Database db{orm::Model{}.entity<Order>()};

    const auto sql = db.record([](orm::EntityManager& em) { em.persist(Order{"A-1", std::nullopt}); });

    REQUIRE_THAT(sql, writes_value("purchase_order", "receiver_name", nullptr));
    REQUIRE_THAT(sql, writes_value("purchase_order", "receiver_phone", nullptr));
    const auto order = db.record([](orm::EntityManager& em) { return em.get<Order>("A-1"); }).result;
    CHECK_FALSE(order->receiver().has_value());
}

// Transactions, versions and id blocks.
#include "shop/shop.hpp"

namespace shop_tests::transactions {

using Id = orm::IdMapping<std::int64_t>;

TEST_CASE("an exception rolls back") {
    Shop shop;
    shop.attempt([](Manager& em) {
        em.persist(Member{"m1", "Kim", 20});
        em.flush();
        throw std::runtime_error("stop");
    });
    CHECK(shop.threw<std::runtime_error>("stop"));
    CHECK(shop.stored("SELECT * FROM member").empty());
}

TEST_CASE("a transaction cannot commit after a failed flush") {
    Shop shop;
    shop.add_members();
    shop.attempt([](Manager& em) {
        em.persist(Member{"m3", "Park", 1});
        const auto twin = em.persist(Member{"m4", "Kim", 1});
        CHECK_THROWS_AS(em.flush(), sql::ConstraintError);
        twin->name = "Choi";
    });
    CHECK(shop.threw<orm::TransactionError>("can only roll back"));
    CHECK(shop.stored("SELECT count(*) FROM member") == "2");
}

TEST_CASE("a call at the wrong time is a clear error") {
    Shop shop;
    Manager em = shop.store().open();
    const auto query = em.query<Member>();
    CHECK_THROWS_MATCHES(em.flush(), orm::TransactionError, says("flush() needs a transaction"));
    CHECK_THROWS_MATCHES(em.commit(), orm::TransactionError, says("commit() needs a transaction"));
    em.begin();
    CHECK_THROWS_MATCHES(shop.store().open().begin(), orm::TransactionError, says("do not nest"));
    em.close();
    CHECK_FALSE(shop.connection().in_transaction());
    CHECK_THROWS_MATCHES(query.list(), orm::TransactionError, says("has closed"));
}

TEST_CASE("a manager may outlive its store") {
    Shop shop;
    Manager em = shop.store().open();
    shop.close_store();
    em.begin();
    em.persist(Member{"m1", "Kim", 20});
    em.commit();
    CHECK(shop.row_count("member") == 1);
}

TEST_CASE("a change to a value collection raises the version") {
    Shop shop{Tuning{.versioned = true}};
    shop.add_order();
    shop.run([](Manager& em) { em.get<Order>(o1)->lines[0].quantity = 9; });
    CHECK(shop.sent() ==
          "select purchase_order; select order_line; update purchase_order; update order_line");
    CHECK(shop.stored("SELECT version FROM purchase_order") == "1");
}

TEST_CASE("merging a stale copy, or one whose row is gone, is refused") {
    Shop shop{Tuning{.versioned = true}};
    shop.add_order();
    Order copy = make_order("O1");
    shop.execute("UPDATE purchase_order SET version = 2");
    shop.attempt([&](Manager& em) { em.merge(copy); });
    CHECK(shop.threw<orm::StaleEntityError>("Order 'O1'"));
    copy.version = 2;
    shop.execute("DELETE FROM order_line; DELETE FROM purchase_order");
    shop.attempt([&](Manager& em) { em.merge(copy); });
    CHECK(shop.threw<orm::StaleEntityError>("Order 'O1'"));
}

TEST_CASE("a rolled-back block is dropped, and a committed one is kept") {
    Shop shop{Tuning{.board_id = [](Id id) { id.sequence({.initial_value = 100, .allocation_size = 10}); }},
              {.on_file = true}};
    check::Database other = shop.another();
    const auto persist_and_fail = [](Manager& em) {
        em.persist(Board{});
        throw std::runtime_error("stop");
    };
    shop.attempt(persist_and_fail);
    other.given(Board{}, Board{});
    shop.given(Board{});
    shop.attempt(persist_and_fail);
    shop.given(Board{});
    CHECK(shop.stored("SELECT id FROM board ORDER BY 1") == "100; 101; 110; 112");
}

TEST_CASE("an id waits while another manager has the transaction") {
    Shop shop{Tuning{.board_id = [](Id id) { id.sequence(); }}};
    Manager writer = shop.store().open();
    Manager waiting = shop.store().open();
    writer.begin();
    const auto board = waiting.persist(Board{});
    CHECK(board->id == 0);
    writer.rollback();
    waiting.begin();
    waiting.commit();
    CHECK(board->id == 1);
}

TEST_CASE("an entity with a generated id is not new") {
    Shop shop;
    shop.attempt([](Manager& em) { em.persist(Board{7}); });
    CHECK(shop.threw<orm::EntityExistsError>("Use merge()"));
    CHECK(shop.sent().empty());
}

TEST_CASE("a generator of the model needs no entity") {
    Shop shop{orm::Model{}.sequence({.name = "tickets", .initial_value = 7})};
    shop.run([](Manager& em) {
        CHECK(em.next_value("tickets") == 7);
        CHECK(em.next_value("tickets") == 8);
        CHECK_THROWS_MATCHES(em.next_value("ticket"), orm::IdError, says("no generator named ticket"));
    });
    CHECK(shop.sent() == "update tickets");
}

}  // namespace shop_tests::transactions

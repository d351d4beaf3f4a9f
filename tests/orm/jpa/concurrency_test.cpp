// Versions and rows that change underneath, as recorded from Hibernate.
// SQLite has one writer at a time, so the other writer gets in between the read and the transaction.
#include "shop/shop.hpp"

namespace shop_tests::concurrency {

TEST_CASE("version-increments: an UPDATE raises it", "[jpa]") {
    Shop shop{Tuning{.versioned = true}};
    shop.add_order();
    shop.execute("UPDATE purchase_order SET version = 1");
    shop.run([](Manager& em) {
        const auto order = em.get<Order>(o1);
        order->state = State::canceled;
        em.flush();
        CHECK(order->version == 2);
    });
    CHECK(shop.sent() == "select purchase_order; update purchase_order");
    CHECK(shop.stored("SELECT state, version FROM purchase_order") == "CANCELED 2");
}

TEST_CASE("version-conflict: the second writer is refused", "[jpa]") {
    Shop shop{Tuning{.versioned = true}};
    shop.add_order();
    Manager em = shop.store().open();
    const auto loaded = em.get<Order>(o1);
    shop.execute("UPDATE purchase_order SET state = 'SHIPPED', version = 1");
    em.begin();
    loaded->state = State::canceled;
    CHECK_THROWS_MATCHES(em.commit(), orm::StaleEntityError, says("Order 'O1'"));
    CHECK(shop.stored("SELECT state, version FROM purchase_order") == "SHIPPED 1");
}

TEST_CASE("version-initial: it starts at 0", "[jpa]") {
    Shop shop{Tuning{.versioned = true}};
    shop.run([](Manager& em) { CHECK(em.persist(make_order("O1"))->version == 0); });
    CHECK(shop.sent() == "insert purchase_order");
    CHECK(shop.stored("SELECT version FROM purchase_order") == "0");
}

TEST_CASE("unversioned-lost-update: no error, and here the other column survives", "[jpa]") {
    Shop shop;
    shop.add_members();
    Manager em = shop.store().open();
    const auto loaded = em.get<Member>("m1");
    shop.execute("UPDATE member SET name = 'Park' WHERE id = 'm1'");
    em.begin();
    loaded->age = 21;
    em.commit();
    CHECK(shop.stored("SELECT name, age FROM member WHERE id = 'm1'") == "Park 21");
}

TEST_CASE("row-deleted-before-update: the commit fails", "[jpa]") {
    Shop shop;
    shop.add_members();
    Manager em = shop.store().open();
    const auto loaded = em.get<Member>("m1");
    shop.execute("DELETE FROM member WHERE id = 'm1'");
    em.begin();
    loaded->age = 21;
    CHECK_THROWS_MATCHES(em.commit(), orm::StaleEntityError, says("Member 'm1'"));
}

TEST_CASE("row-deleted-before-remove: the commit fails", "[jpa]") {
    Shop shop;
    shop.add_members();
    Manager em = shop.store().open();
    const auto loaded = em.get<Member>("m1");
    shop.execute("DELETE FROM member WHERE id = 'm1'");
    em.begin();
    em.remove(loaded);
    CHECK_THROWS_MATCHES(em.commit(), orm::StaleEntityError, says("Member 'm1'"));
}

}  // namespace shop_tests::concurrency

// The persistence context, as recorded from Hibernate. Each test is named after its scenario.
#include "shop/shop.hpp"

namespace shop_tests::context {

constexpr const char* members = "SELECT id, name, age FROM member ORDER BY id";

TEST_CASE("persist-write-behind: the INSERT waits for the commit", "[jpa]") {
    Shop shop;
    shop.run([&](Manager& em) {
        em.persist(make_order("O1"));
        CHECK(shop.sent_so_far().empty());
    });
    CHECK(shop.sent() == "insert purchase_order");
    CHECK(shop.stored("SELECT * FROM purchase_order") == "O1 m1 11111 Seoul ring WAITING");
}

TEST_CASE("persist-then-flush: a flush sends it", "[jpa]") {
    Shop shop;
    shop.run([&](Manager& em) {
        em.persist(Member{"m1", "Kim", 20});
        em.flush();
        CHECK(shop.sent_so_far() == "insert member");
    });
    CHECK(shop.sent() == "insert member");
    CHECK(shop.stored(members) == "m1 Kim 20");
}

TEST_CASE("persist-then-change: one INSERT has the last state", "[jpa]") {
    Shop shop;
    shop.run([](Manager& em) { em.persist(Member{"m1", "Kim", 20})->age = 21; });
    CHECK(shop.sent() == "insert member");
    CHECK(shop.stored(members) == "m1 Kim 21");
}

TEST_CASE("persist-then-find: the same object, with no SELECT", "[jpa]") {
    Shop shop;
    shop.run([](Manager& em) {
        const auto kim = em.persist(Member{"m1", "Kim", 20});
        em.persist(kim);
        CHECK(em.find<Member>("m1") == kim);
    });
    CHECK(shop.sent() == "insert member");
    CHECK(shop.stored(members) == "m1 Kim 20");
}

TEST_CASE("find-hit: one SELECT, without the lazy lines", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { CHECK(em.get<Order>(o1)->shipping->message == "ring"); });
    CHECK(shop.sent() == "select purchase_order");
}

TEST_CASE("find-twice: equal ids find one object", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { CHECK(em.get<Order>(OrderNo{"O1"}) == em.get<Order>(OrderNo{"O1"})); });
    CHECK(shop.sent() == "select purchase_order");
}

TEST_CASE("rollback-after-flush: the rows return, the object does not", "[jpa]") {
    Shop shop;
    shop.add_members();
    Manager em = shop.store().open();
    em.begin();
    const auto kim = em.get<Member>("m1");
    kim->age = 21;
    em.persist(Member{"m3", "Park", 40});
    em.flush();
    CHECK(shop.stored(members) == "m1 Kim 21; m2 Lee 30; m3 Park 40");
    em.rollback();
    CHECK(kim->age == 21);
    CHECK_FALSE(em.contains(kim));
    CHECK(shop.stored(members) == "m1 Kim 20; m2 Lee 30");
}

TEST_CASE("rollback-before-flush: nothing is sent", "[jpa]") {
    Shop shop;
    shop.run([](Manager& em) {
        em.persist(Member{"m1", "Kim", 20});
        em.rollback();
        em.begin();
    });
    CHECK(shop.sent().empty());
    CHECK(shop.stored(members).empty());
}

TEST_CASE("duplicate-id-in-database: the commit fails", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.attempt([](Manager& em) { em.persist(Member{"m1", "Park", 40}); });
    CHECK(shop.threw<sql::ConstraintError>("member.id"));
    CHECK(shop.sent() == "insert member");
    CHECK(shop.stored(members) == "m1 Kim 20; m2 Lee 30");
}

TEST_CASE("duplicate-id-in-context: persist fails", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.attempt([](Manager& em) {
        em.get<Member>("m1");
        em.persist(Member{"m1", "Park", 40});
    });
    CHECK(shop.threw<orm::EntityExistsError>("Member 'm1'"));
    CHECK(shop.sent() == "select member");
}

TEST_CASE("missing-assigned-id: persist fails", "[jpa]") {
    Shop shop;
    shop.attempt([](Manager& em) { em.persist(Member{"", "Kim", 20}); });
    CHECK(shop.threw<orm::IdError>("Member::id is empty"));
    CHECK(shop.sent().empty());
}

TEST_CASE("change-id: the commit fails", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.attempt([](Manager& em) { em.get<Member>("m1")->id = "m9"; });
    CHECK(shop.threw<orm::IdError>("Member 'm1' was changed to 'm9'"));
    CHECK(shop.sent() == "select member");
    CHECK(shop.stored(members) == "m1 Kim 20; m2 Lee 30");
}

TEST_CASE("merge-detached: the argument is copied and stays detached", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.run([](Manager& em) {
        Member copy{"m1", "Kim", 21};
        const auto managed = em.merge(copy);
        CHECK(em.contains(managed));
        CHECK_FALSE(em.contains(copy));
        copy.age = 99;
    });
    CHECK(shop.sent() == "select member; update member");
    CHECK(shop.stored(members) == "m1 Kim 21; m2 Lee 30");
}

TEST_CASE("dirty-changed: a change is written with no call", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { em.get<Order>(o1)->state = State::canceled; });
    CHECK(shop.sent() == "select purchase_order; update purchase_order");
    CHECK(shop.stored("SELECT state FROM purchase_order") == "CANCELED");
}

TEST_CASE("dirty-unchanged: an equal value is no change", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { em.get<Order>(o1)->shipping = Shipping{{"11111", "Seoul"}, "ring"}; });
    CHECK(shop.sent() == "select purchase_order");
}

TEST_CASE("dirty-embedded-replaced: only the column that differs", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { em.get<Order>(o1)->shipping = Shipping{{"22222", "Seoul"}, "ring"}; });
    CHECK(shop.stored("SELECT * FROM purchase_order") == "O1 m1 22222 Seoul ring WAITING");
    CHECK_THAT(shop.last_sql(), check::updates_columns("purchase_order", {"shipping_zipcode"}));
}

TEST_CASE("dirty-dynamic-update: always on", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { em.get<Order>(o1)->state = State::canceled; });
    CHECK_THAT(shop.last_sql(), check::updates_columns("purchase_order", {"state"}));
}

TEST_CASE("remove: one DELETE", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.run([](Manager& em) {
        em.remove(em.get<Member>("m1"));
        CHECK_FALSE(em.find<Member>("m1"));
    });
    CHECK(shop.sent() == "select member; delete member");
    CHECK(shop.stored(members) == "m2 Lee 30");
}

TEST_CASE("change-then-remove: no UPDATE", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.run([](Manager& em) {
        em.get<Member>("m1")->age = 21;
        em.remove(em.get<Member>("m1"));
    });
    CHECK(shop.sent() == "select member; delete member");
    CHECK(shop.stored(members) == "m2 Lee 30");
}

TEST_CASE("remove-detached: remove fails", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.attempt([](Manager& em) {
        const auto kim = em.get<Member>("m1");
        em.detach(kim);
        em.remove(kim);
    });
    CHECK(shop.threw<orm::DetachedEntityError>("Member"));
    CHECK(shop.sent() == "select member");
    CHECK(shop.stored(members) == "m1 Kim 20; m2 Lee 30");
}

TEST_CASE("persist-then-remove: nothing is sent", "[jpa]") {
    Shop shop;
    shop.run([](Manager& em) { em.remove(em.persist(Member{"m1", "Kim", 20})); });
    CHECK(shop.sent().empty());
    CHECK(shop.stored(members).empty());
}

TEST_CASE("remove-then-persist-same-id: the DELETE goes first", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.run([](Manager& em) {
        em.remove(em.get<Member>("m1"));
        em.persist(Member{"m1", "Park", 40});
    });
    CHECK(shop.sent() == "select member; delete member; insert member");
    CHECK(shop.stored(members) == "m1 Park 40; m2 Lee 30");
}

TEST_CASE("remove-then-persist-same-unique: fails, and says to flush", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.attempt([](Manager& em) {
        em.remove(em.get<Member>("m1"));
        em.persist(Member{"m3", "Kim", 40});
    });
    CHECK(shop.threw<sql::ConstraintError>("call flush() between"));
    CHECK(shop.sent() == "select member; insert member");
    CHECK(shop.stored(members) == "m1 Kim 20; m2 Lee 30");
}

TEST_CASE("remove-flush-persist-same-unique: works", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.run([](Manager& em) {
        em.remove(em.get<Member>("m1"));
        em.flush();
        em.persist(Member{"m3", "Kim", 40});
    });
    CHECK(shop.sent() == "select member; delete member; insert member");
    CHECK(shop.stored(members) == "m2 Lee 30; m3 Kim 40");
}

TEST_CASE("flush-order: INSERTs as persisted, UPDATEs, DELETEs", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.run([](Manager& em) {
        em.remove(em.get<Member>("m1"));
        em.get<Member>("m2")->age = 31;
        em.persist(Member{"m4", "Choi", 50});
        em.persist(Member{"m3", "Park", 40});
    });
    CHECK(shop.sent() == "select member x2; insert member x2; update member; delete member");
    CHECK(shop.stored("SELECT id, age FROM member ORDER BY rowid") == "m2 31; m4 50; m3 40");
}

}  // namespace shop_tests::context

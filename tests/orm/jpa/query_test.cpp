// Queries and entities over a subselect, as recorded from Hibernate.
#include "shop/shop.hpp"

namespace shop_tests::queries {

void synchronized(orm::Entity<Summary>& summary) {
    summary.immutable();
    summary.synchronize({"purchase_order", "order_line"});
}

TEST_CASE("auto-flush-related: a query sees what is pending", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.run([](Manager& em) {
        em.persist(Member{"m3", "Park", 40});
        CHECK(em.query<Member>().list().size() == 3);
    });
    CHECK(shop.sent() == "insert member; select member");
}

TEST_CASE("auto-flush-unrelated: other tables wait", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.run([](Manager& em) {
        em.persist(Member{"m3", "Park", 40});
        CHECK(em.query<Article>().list().empty());
    });
    CHECK(shop.sent() == "select article+article_content; insert member");
}

TEST_CASE("find-does-not-flush: the INSERT waits", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.run([](Manager& em) {
        em.persist(Member{"m3", "Park", 40});
        em.get<Member>("m1");
    });
    CHECK(shop.sent() == "select member; insert member");
}

TEST_CASE("paging: only the page is read", "[jpa]") {
    Shop shop;
    for (const std::string number : {"01", "02", "03", "04", "05", "06", "07", "08", "09", "10"}) {
        shop.given(make_order("O" + number));
    }
    shop.run([](Manager& em) {
        std::string numbers;
        const auto query = em.query<Order>()
                               .where(orm::field<&Order::orderer> == "m1")
                               .order_by(orm::field<&Order::number>.descending());
        for (const auto& order : query.page({3, 4}).list()) {
            numbers += order->number.text;
        }
        CHECK(numbers == "O07O06O05O04");
    });
    CHECK(shop.sent() == "select purchase_order");
    CHECK(shop.rows_read() == 4);
}

TEST_CASE("count: one row", "[jpa]") {
    Shop shop;
    shop.add_members();
    shop.run([](Manager& em) { CHECK(em.query<Member>().count() == 2); });
    CHECK(shop.sent() == "select member");
    CHECK(shop.rows_read() == 1);
}

TEST_CASE("subselect-synchronized: the UPDATE comes first", "[jpa]") {
    Shop shop{Tuning{.summary = synchronized}};
    shop.add_order();
    shop.run([](Manager& em) {
        em.get<Order>(o1)->state = State::canceled;
        CHECK(em.query<Summary>().first()->state == "CANCELED");
    });
    CHECK(shop.sent() == "select purchase_order; update purchase_order; select order_line+purchase_order");
}

TEST_CASE("subselect-not-synchronized: the summary is stale", "[jpa]") {
    Shop shop{Tuning{.summary = [](orm::Entity<Summary>& summary) { summary.immutable(); }}};
    shop.add_order();
    shop.run([](Manager& em) {
        em.get<Order>(o1)->state = State::canceled;
        CHECK(em.query<Summary>().first()->state == "WAITING");
    });
    CHECK(shop.sent() == "select purchase_order; select order_line+purchase_order; update purchase_order");
}

TEST_CASE("subselect-synchronized-find: here find flushes too", "[jpa]") {
    Shop shop{Tuning{.summary = synchronized}};
    shop.add_order();
    shop.run([](Manager& em) {
        em.get<Order>(o1)->state = State::canceled;
        CHECK(em.get<Summary>("O1")->state == "CANCELED");
    });
    CHECK(shop.sent() == "select purchase_order; update purchase_order; select order_line+purchase_order");
}

TEST_CASE("subselect-synchronized-already-loaded: here it is read afresh", "[jpa]") {
    Shop shop{Tuning{.summary = synchronized}};
    shop.add_order();
    shop.run([](Manager& em) {
        CHECK(em.get<Summary>("O1")->state == "WAITING");
        em.get<Order>(o1)->state = State::canceled;
        CHECK(em.query<Summary>().first()->state == "CANCELED");
    });
    CHECK(shop.sent() ==
          "select order_line+purchase_order; select purchase_order; update purchase_order; select "
          "order_line+purchase_order");
}

TEST_CASE("immutable-change-ignored: nothing is written", "[jpa]") {
    Shop shop{Tuning{.summary = synchronized}};
    shop.add_order();
    shop.run([](Manager& em) { em.get<Summary>("O1")->state = "X"; });
    CHECK(shop.sent() == "select order_line+purchase_order");
}

TEST_CASE("subselect-mutable-change: the commit fails", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.attempt([](Manager& em) { em.get<Summary>("O1")->state = "X"; });
    CHECK(shop.threw<orm::MappingError>("immutable()"));
    CHECK(shop.sent() == "select order_line+purchase_order");
}

}  // namespace shop_tests::queries

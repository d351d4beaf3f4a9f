// Many-to-one and its inverse side, as recorded from Hibernate.
#include "shop/shop.hpp"

namespace shop_tests::references {

TEST_CASE("many-to-one-lazy: loaded on first use", "[jpa]") {
    Shop shop;
    shop.add_purchases();
    shop.run([&](Manager& em) {
        const auto purchase = em.get<Purchase>(1);
        CHECK(purchase->buyer);
        CHECK(shop.sent_so_far() == "select purchase");
        CHECK(purchase->buyer->name == "Kim");
    });
    CHECK(shop.sent() == "select purchase; select buyer");
}

TEST_CASE("many-to-one-eager: joined", "[jpa]") {
    Shop shop;
    shop.add_purchases();
    shop.run([](Manager& em) { CHECK(em.get<PurchaseItem>(1)->item->name == "pen"); });
    CHECK(shop.sent() == "select item+purchase_item");
}

TEST_CASE("many-to-one-eager-query: here joined too", "[jpa]") {
    Shop shop;
    shop.add_purchases();
    shop.run([](Manager& em) {
        const auto lines = em.query<PurchaseItem>().list();
        REQUIRE(lines.size() == 3);
        CHECK(lines[0]->item.get() == lines[2]->item.get());
    });
    CHECK(shop.sent() == "select item+purchase_item");
}

TEST_CASE("inverse-side-only: nothing is loaded or written", "[jpa]") {
    Shop shop;
    shop.add_purchases();
    shop.run([](Manager& em) {
        const auto purchase = em.get<Purchase>(1);
        em.get<Buyer>(2)->purchases.push_back(purchase);
    });
    CHECK(shop.sent() == "select purchase; select buyer");
    CHECK(shop.stored("SELECT id, buyer_id FROM purchase ORDER BY 1") == "1 1");
}

TEST_CASE("owning-side-only: the key is written, and the list is not kept in step", "[jpa]") {
    Shop shop;
    shop.add_purchases();
    shop.run([](Manager& em) {
        const auto purchase = em.get<Purchase>(1);
        const auto lee = em.get<Buyer>(2);
        CHECK(lee->purchases.empty());
        purchase->buyer = lee;
        em.flush();
        CHECK(lee->purchases.empty());
    });
    CHECK(shop.sent() == "select purchase; select buyer; select purchase; update purchase");
    CHECK(shop.stored("SELECT id, buyer_id FROM purchase ORDER BY 1") == "1 2");
}

TEST_CASE("child-persisted-before-parent: here the parent is inserted first", "[jpa]") {
    Shop shop;
    shop.add_purchases();
    shop.run([](Manager& em) {
        const auto buyer = std::make_shared<Buyer>(Buyer{3, "Park", {}});
        em.persist(Purchase{2, buyer, {}});
        em.persist(buyer);
    });
    CHECK(shop.sent() == "insert buyer; insert purchase");
    CHECK(shop.stored("SELECT id, buyer_id FROM purchase ORDER BY 1") == "1 1; 2 3");
}

}  // namespace shop_tests::references

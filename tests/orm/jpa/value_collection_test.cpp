// Lists, bags and sets of values, as recorded from Hibernate.
#include "shop/shop.hpp"

namespace shop_tests::value_collections {

constexpr const char* list_rows = "SELECT line_idx, product_id, quantity FROM order_line ORDER BY 1";
constexpr const char* bag_rows = "SELECT product_id, quantity FROM order_line ORDER BY 1";
constexpr const char* pictures = "SELECT list_idx, type, path FROM picture ORDER BY 1";
constexpr const char* categories = "SELECT category_id FROM leaflet_category ORDER BY 1";

Leaflet leaflet() {
    return {"P1", {{"II", "a"}, {"EI", "b"}, {"II", "c"}, {"EI", "d"}}, {1, 2, 3}};
}

TEST_CASE("value-list-insert: one INSERT a line", "[jpa]") {
    Shop shop;
    shop.run([](Manager& em) { em.persist(make_order("O1", {{"A", 1}, {"B", 2}, {"C", 3}})); });
    CHECK(shop.sent() == "insert purchase_order; insert order_line x3");
    CHECK(shop.stored(list_rows) == "0 A 1; 1 B 2; 2 C 3");
}

TEST_CASE("value-list-lazy-load: once, on first use", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([&](Manager& em) {
        auto& lines = em.get<Order>(o1)->lines;
        CHECK(shop.sent_so_far() == "select purchase_order");
        CHECK(lines.size() == 3);
        CHECK(lines == std::vector<Line>{{"A", 1}, {"B", 2}, {"C", 3}});
    });
    CHECK(shop.sent() == "select purchase_order; select order_line");
}

TEST_CASE("value-list-append: one INSERT", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { em.get<Order>(o1)->lines.push_back({"D", 4}); });
    CHECK(shop.sent() == "select purchase_order; select order_line; insert order_line");
    CHECK(shop.stored(list_rows) == "0 A 1; 1 B 2; 2 C 3; 3 D 4");
}

TEST_CASE("value-list-change-one: one UPDATE", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { em.get<Order>(o1)->lines[1] = {"B", 9}; });
    CHECK(shop.sent() == "select purchase_order; select order_line; update order_line");
    CHECK(shop.stored(list_rows) == "0 A 1; 1 B 9; 2 C 3");
}

TEST_CASE("value-list-remove-first: the rest move up", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) {
        auto& lines = em.get<Order>(o1)->lines;
        lines.erase(lines.begin());
    });
    CHECK(shop.sent() == "select purchase_order; select order_line; update order_line x2; delete order_line");
    CHECK(shop.stored(list_rows) == "0 B 2; 1 C 3");
}

TEST_CASE("value-list-clear-unloaded: here with no load", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { em.get<Order>(o1)->lines.clear(); });
    CHECK(shop.sent() == "select purchase_order; delete order_line");
    CHECK(shop.stored(list_rows).empty());
}

TEST_CASE("value-list-clear-add-two: one DELETE and two INSERTs", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) {
        auto& lines = em.get<Order>(o1)->lines;
        lines.clear();
        lines.push_back({"D", 4});
        lines.push_back({"E", 5});
    });
    CHECK(shop.sent() == "select purchase_order; delete order_line; insert order_line x2");
    CHECK(shop.stored(list_rows) == "0 D 4; 1 E 5");
}

TEST_CASE("value-list-assign: no load", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { em.get<Order>(o1)->lines = {{"D", 4}, {"E", 5}}; });
    CHECK(shop.sent() == "select purchase_order; delete order_line; insert order_line x2");
    CHECK(shop.stored(list_rows) == "0 D 4; 1 E 5");
}

TEST_CASE("value-list-owner-removed: the lines go first", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.run([](Manager& em) { em.remove(em.get<Order>(o1)); });
    CHECK(shop.sent() == "select purchase_order; delete order_line; delete purchase_order");
    CHECK(shop.stored(list_rows).empty());
}

TEST_CASE("value-list-index-gap: here closed up, and renumbered at the next write", "[jpa]") {
    Shop shop;
    shop.add_order();
    shop.execute("UPDATE order_line SET line_idx = 4 WHERE line_idx = 2");
    shop.run([](Manager& em) {
        CHECK(em.get<Order>(o1)->lines == std::vector<Line>{{"A", 1}, {"B", 2}, {"C", 3}});
    });
    CHECK(shop.sent() == "select purchase_order; select order_line");
    shop.run([](Manager& em) { em.get<Order>(o1)->lines[2].quantity = 7; });
    CHECK(shop.stored(list_rows) == "0 A 1; 1 B 2; 2 C 7");
}

TEST_CASE("value-bag-remove-one: the bag is rewritten", "[jpa]") {
    Shop shop{Tuning{.lines_are_a_bag = true}};
    shop.add_order();
    shop.run([](Manager& em) {
        erase_if(em.get<Order>(o1)->lines, [](const Line& line) { return line.product == "B"; });
    });
    CHECK(shop.sent() == "select purchase_order; select order_line; delete order_line; insert order_line x2");
    CHECK(shop.stored(bag_rows) == "A 1; C 3");
}

TEST_CASE("value-bag-clear-add-two: one DELETE and two INSERTs", "[jpa]") {
    Shop shop{Tuning{.lines_are_a_bag = true}};
    shop.add_order();
    shop.run([](Manager& em) {
        auto& lines = em.get<Order>(o1)->lines;
        lines.clear();
        lines.push_back({"D", 4});
        lines.push_back({"E", 5});
    });
    CHECK(shop.sent() == "select purchase_order; delete order_line; insert order_line x2");
    CHECK(shop.stored(bag_rows) == "D 4; E 5");
}

TEST_CASE("value-bag-append: the bag is rewritten", "[jpa]") {
    Shop shop{Tuning{.lines_are_a_bag = true}};
    shop.add_order();
    shop.run([](Manager& em) { em.get<Order>(o1)->lines.push_back({"D", 4}); });
    CHECK(shop.sent() == "select purchase_order; select order_line; delete order_line; insert order_line x4");
    CHECK(shop.stored(bag_rows) == "A 1; B 2; C 3; D 4");
}

TEST_CASE("embeddable-images-insert: one INSERT an image", "[jpa]") {
    Shop shop;
    shop.run([](Manager& em) { em.persist(leaflet())->categories.clear(); });
    CHECK(shop.sent() == "insert leaflet; insert picture x4");
    CHECK(shop.stored(pictures) == "0 II a; 1 EI b; 2 II c; 3 EI d");
}

TEST_CASE("embeddable-images-clear: one DELETE", "[jpa]") {
    Shop shop;
    shop.given(leaflet());
    shop.run([](Manager& em) { em.get<Leaflet>("P1")->pictures.clear(); });
    CHECK(shop.sent() == "select leaflet; delete picture");
    CHECK(shop.stored(pictures).empty());
}

TEST_CASE("embeddable-images-clear-add-two: one DELETE and two INSERTs", "[jpa]") {
    Shop shop;
    shop.given(leaflet());
    shop.run([](Manager& em) {
        auto& images = em.get<Leaflet>("P1")->pictures;
        images.clear();
        images.push_back({"II", "x"});
        images.push_back({"EI", "y"});
    });
    CHECK(shop.sent() == "select leaflet; delete picture; insert picture x2");
    CHECK(shop.stored(pictures) == "0 II x; 1 EI y");
}

TEST_CASE("embeddable-images-assign: no load", "[jpa]") {
    Shop shop;
    shop.given(leaflet());
    shop.run([](Manager& em) { em.get<Leaflet>("P1")->pictures = {{"II", "x"}, {"EI", "y"}}; });
    CHECK(shop.sent() == "select leaflet; delete picture; insert picture x2");
    CHECK(shop.stored(pictures) == "0 II x; 1 EI y");
}

TEST_CASE("embeddable-images-unknown-type: plain text is not checked", "[jpa]") {
    Shop shop;
    shop.given(leaflet());
    shop.execute("UPDATE picture SET type = 'ZZ' WHERE list_idx = 1");
    shop.run([](Manager& em) { CHECK(em.get<Leaflet>("P1")->pictures[1].type == "ZZ"); });
    CHECK(shop.sent() == "select leaflet; select picture");
}

TEST_CASE("embeddable-images-owner-removed: one DELETE a table", "[jpa]") {
    Shop shop;
    shop.given(leaflet());
    shop.run([](Manager& em) { em.remove(em.get<Leaflet>("P1")); });
    CHECK(shop.sent() == "select leaflet; delete picture; delete leaflet_category; delete leaflet");
    CHECK(shop.stored(pictures).empty());
}

TEST_CASE("id-set-add: one INSERT", "[jpa]") {
    Shop shop;
    shop.given(leaflet());
    shop.run([](Manager& em) { em.get<Leaflet>("P1")->categories.insert(4); });
    CHECK(shop.sent() == "select leaflet; select leaflet_category; insert leaflet_category");
    CHECK(shop.stored(categories) == "1; 2; 3; 4");
}

TEST_CASE("id-set-remove: one DELETE", "[jpa]") {
    Shop shop;
    shop.given(leaflet());
    shop.run([](Manager& em) { em.get<Leaflet>("P1")->categories.erase(2); });
    CHECK(shop.sent() == "select leaflet; select leaflet_category; delete leaflet_category");
    CHECK(shop.stored(categories) == "1; 3");
}

TEST_CASE("id-set-owner-removed: the links go with it", "[jpa]") {
    Shop shop;
    shop.given(leaflet());
    shop.run([](Manager& em) { em.remove(em.get<Leaflet>("P1")); });
    CHECK(shop.stored(categories).empty());
    CHECK_THAT(shop.last_sql(), check::statements(1, "leaflet_category"));
}

}  // namespace shop_tests::value_collections

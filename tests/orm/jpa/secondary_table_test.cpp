// Secondary tables, as recorded from Hibernate.
#include "shop/shop.hpp"

namespace shop_tests::secondary_tables {

constexpr const char* contents = "SELECT id, content, content_type FROM article_content";

TEST_CASE("secondary-insert: both rows at persist", "[jpa]") {
    Shop shop;
    shop.run([&](Manager& em) {
        CHECK(em.persist(Article{0, "T", Content{"hello", "text"}})->id == 1);
        CHECK(shop.sent_so_far() == "insert article; insert article_content");
    });
    CHECK(shop.sent() == "insert article; insert article_content");
    CHECK(shop.stored(contents) == "1 hello text");
}

TEST_CASE("secondary-insert-null: no second row", "[jpa]") {
    Shop shop;
    shop.run([](Manager& em) { em.persist(Article{0, "T", {}}); });
    CHECK(shop.sent() == "insert article");
    CHECK(shop.stored(contents).empty());
}

TEST_CASE("secondary-null-to-value: the row is inserted", "[jpa]") {
    Shop shop;
    shop.given(Article{0, "T", {}});
    shop.run([](Manager& em) { em.get<Article>(1)->content = Content{"hello", "text"}; });
    CHECK(shop.sent() == "select article+article_content; insert article_content");
    CHECK(shop.stored(contents) == "1 hello text");
}

TEST_CASE("secondary-value-to-null: the row is deleted", "[jpa]") {
    Shop shop;
    shop.given(Article{0, "T", Content{"hello", "text"}});
    shop.run([](Manager& em) { em.get<Article>(1)->content.reset(); });
    CHECK(shop.sent() == "select article+article_content; delete article_content");
    CHECK(shop.stored(contents).empty());
}

TEST_CASE("secondary-find: one joined SELECT", "[jpa]") {
    Shop shop;
    shop.given(Article{0, "T", Content{"hello", "text"}});
    shop.run([](Manager& em) { CHECK(em.get<Article>(1)->content.value().text == "hello"); });
    CHECK(shop.sent() == "select article+article_content");
}

TEST_CASE("secondary-find-missing-row: the value is absent", "[jpa]") {
    Shop shop;
    shop.given(Article{0, "T", {}});
    shop.run([](Manager& em) { CHECK_FALSE(em.get<Article>(1)->content.has_value()); });
    CHECK(shop.sent() == "select article+article_content");
}

TEST_CASE("secondary-update-title: only its table", "[jpa]") {
    Shop shop;
    shop.given(Article{0, "T", Content{"hello", "text"}});
    shop.run([](Manager& em) { em.get<Article>(1)->title = "U"; });
    CHECK(shop.sent() == "select article+article_content; update article");
    CHECK(shop.stored("SELECT title FROM article") == "U");
}

TEST_CASE("secondary-remove: the second row goes first", "[jpa]") {
    Shop shop;
    shop.given(Article{0, "T", Content{"hello", "text"}});
    shop.run([](Manager& em) { em.remove(em.get<Article>(1)); });
    CHECK(shop.sent() == "select article+article_content; delete article_content; delete article");
    CHECK(shop.stored(contents).empty());
}

TEST_CASE("secondary-list-query: it is joined", "[jpa]") {
    Shop shop;
    shop.given(Article{0, "T", Content{"hello", "text"}});
    shop.run([](Manager& em) { CHECK(em.query<Article>().list().size() == 1); });
    CHECK(shop.sent() == "select article+article_content");
}

TEST_CASE("secondary-title-projection: here it is not joined", "[jpa]") {
    Shop shop;
    shop.given(Article{0, "T", Content{"hello", "text"}});
    shop.run([](Manager& em) {
        CHECK(em.query<Article>().select<std::string>(orm::field<&Article::title>) ==
              std::vector<std::string>{"T"});
    });
    CHECK(shop.sent() == "select article");
}

}  // namespace shop_tests::secondary_tables

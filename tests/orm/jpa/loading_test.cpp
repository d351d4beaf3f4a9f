// Loading strategies, as recorded from Hibernate.
#include "shop/shop.hpp"

namespace shop_tests::loading {

const Tuning both_joined =
    Tuning{.images = [](orm::EntityAssociationMapping list) { list.order_column("list_idx").join_fetch(); },
           .options = [](orm::ValuesMapping<Option> list) { list.order_column("list_idx").join_fetch(); }};
constexpr auto images = orm::field<&Product::images>;

std::size_t count_images(const std::vector<std::shared_ptr<Product>>& products) {
    std::size_t count = 0;
    for (const auto& product : products) {
        CHECK(urls_of(*product) == "/i0 //i1");
        count += product->images.size();
    }
    return count;
}

TEST_CASE("eager-join-2x2: four rows", "[jpa]") {
    Shop shop{both_joined};
    shop.add_products(1, 2, 2);
    shop.run([](Manager& em) {
        const auto product = em.get<Product>("P1");
        CHECK(product->images.size() == 2);
        CHECK(product->options.size() == 2);
        CHECK(product->options.back().title == "o1");
    });
    CHECK(shop.sent() == "select image+product+product_option");
    CHECK(shop.rows_read() == 4);
}

TEST_CASE("eager-join-20x15: 300 rows, and the right objects", "[jpa]") {
    Shop shop{both_joined};
    shop.add_products(1, 20, 15);
    shop.run([](Manager& em) {
        const auto product = em.get<Product>("P1");
        CHECK(product->images.size() == 20);
        CHECK(product->options.size() == 15);
        CHECK(product->options.back().title == "o14");
    });
    CHECK(shop.sent() == "select image+product+product_option");
    CHECK(shop.rows_read() == 300);
}

TEST_CASE("eager-list-query: two more SELECTs a product", "[jpa]") {
    Shop shop{Tuning{
        .images = [](orm::EntityAssociationMapping list) { list.order_column("list_idx").select_fetch(); },
        .options = [](orm::ValuesMapping<Option> list) { list.order_column("list_idx").select_fetch(); }}};
    shop.add_products(10, 2, 2);
    shop.run([](Manager& em) { CHECK(em.query<Product>().list().size() == 10); });
    CHECK_THAT(shop.last_sql(), check::selects(21));
    CHECK(shop.rows_read() == 50);
}

TEST_CASE("eager-two-bags: the store does not open", "[jpa]") {
    const Tuning bags = Tuning{.images = [](orm::EntityAssociationMapping list) { list.join_fetch(); },
                               .options = [](orm::ValuesMapping<Option> list) { list.join_fetch(); }};
    CHECK_THROWS_MATCHES(Shop{bags}, orm::MappingError,
                         says("Product::options and Product::images are both bags"));
}

TEST_CASE("lazy-list-query: 1 + N", "[jpa]") {
    Shop shop;
    shop.add_products(10, 2);
    shop.run([](Manager& em) { CHECK(count_images(em.query<Product>().list()) == 20); });
    CHECK(shop.sent() == "select product; select image x10");
}

TEST_CASE("batch-size: one SELECT for four owners", "[jpa]") {
    Shop shop{Tuning{
        .images = [](orm::EntityAssociationMapping list) { list.order_column("list_idx").batch_fetch(4); }}};
    shop.add_products(10, 2);
    shop.run([](Manager& em) { CHECK(count_images(em.query<Product>().list()) == 20); });
    CHECK(shop.sent() == "select product; select image x3");
}

TEST_CASE("subselect-fetch: one SELECT for all", "[jpa]") {
    Shop shop{Tuning{.images = [](orm::EntityAssociationMapping list) {
        list.order_column("list_idx").subselect_fetch();
    }}};
    shop.add_products(10, 2);
    shop.run([](Manager& em) { CHECK(count_images(em.query<Product>().list()) == 20); });
    CHECK(shop.sent() == "select product; select image+product");
    CHECK(shop.rows_read() == 30);
}

TEST_CASE("join-fetch: here each root comes once", "[jpa]") {
    Shop shop;
    shop.add_products(10, 2);
    shop.run([](Manager& em) {
        const auto products = em.query<Product>().fetch(images).list();
        CHECK(products.size() == 10);
        CHECK(count_images(products) == 20);
    });
    CHECK(shop.sent() == "select image+product");
}

TEST_CASE("join-fetch-paging: here the page is cut in SQL", "[jpa]") {
    Shop shop;
    shop.add_products(10, 2);
    shop.run([](Manager& em) {
        const auto page =
            em.query<Product>().fetch(images).order_by(orm::field<&Product::id>.ascending()).limit(3).list();
        REQUIRE(count_images(page) == 6);
        CHECK(page[0]->id + page[1]->id + page[2]->id == "P1P10P2");
    });
    CHECK(shop.sent() == "select image+product");
    CHECK(shop.rows_read() == 6);
}

TEST_CASE("lazy-after-close: the error names the member and the cure", "[jpa]") {
    Shop shop;
    shop.add_products(1, 2);
    std::shared_ptr<Product> kept;
    shop.run([&](Manager& em) { kept = em.get<Product>("P1"); });
    CHECK(shop.sent() == "select product");
    CHECK_THROWS_MATCHES(kept->images.size(), orm::NotLoadedError, says("Product::images"));
    CHECK_THROWS_WITH(kept->images.size(), says("join_fetch()"));
}

}  // namespace shop_tests::loading

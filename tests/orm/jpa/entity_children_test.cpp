// Child entities, inheritance and cascade, as recorded from Hibernate, less its linking UPDATEs.
#include "shop/shop.hpp"

namespace shop_tests::entity_children {

constexpr const char* images =
    "SELECT image_id, image_type, path, product_id, list_idx FROM image ORDER BY 1";

TEST_CASE("entity-images-insert: key and index are in the INSERT", "[jpa]") {
    Shop shop;
    shop.run([&](Manager& em) {
        em.persist(make_product("P1", 4));
        CHECK(shop.sent_so_far() == "insert product; insert image x4");
    });
    CHECK(shop.sent() == "insert product; insert image x4");
    CHECK(shop.stored(images) == "1 II i0 P1 0; 2 EI i1 P1 1; 3 II i2 P1 2; 4 EI i3 P1 3");
}

TEST_CASE("entity-images-insert-not-null-join: the same", "[jpa]") {
    Shop shop{Tuning{.images = [](orm::EntityAssociationMapping list) {
        list.order_column("list_idx").cascade_persist().not_null();
    }}};
    shop.run([](Manager& em) { em.persist(make_product("P1", 4)); });
    CHECK(shop.sent() == "insert product; insert image x4");
    CHECK(shop.stored(images) == "1 II i0 P1 0; 2 EI i1 P1 1; 3 II i2 P1 2; 4 EI i3 P1 3");
    CHECK_THAT(shop.schema(), check::has_not_null("image", "product_id"));
}

TEST_CASE("entity-images-load: each has its subtype", "[jpa]") {
    Shop shop;
    shop.add_products(1, 4);
    shop.run([](Manager& em) { CHECK(urls_of(*em.get<Product>("P1")) == "/i0 //i1 /i2 //i3"); });
    CHECK(shop.sent() == "select product; select image");
}

TEST_CASE("entity-images-clear: one SELECT and a DELETE each", "[jpa]") {
    Shop shop;
    shop.add_products(1, 4);
    shop.run([](Manager& em) { em.get<Product>("P1")->images.clear(); });
    CHECK(shop.sent() == "select product; select image; delete image x4");
    CHECK(shop.stored(images).empty());
}

TEST_CASE("entity-images-clear-add-two: INSERTs, then DELETEs", "[jpa]") {
    Shop shop;
    shop.add_products(1, 4);
    shop.run([](Manager& em) {
        auto& list = em.get<Product>("P1")->images;
        list.clear();
        list.push_back(internal_image("x"));
        list.push_back(external_image("y"));
    });
    CHECK(shop.sent() == "select product; select image; insert image x2; delete image x4");
    CHECK(shop.stored(images) == "5 II x P1 0; 6 EI y P1 1");
}

TEST_CASE("entity-images-remove-middle: the rest move up", "[jpa]") {
    Shop shop;
    shop.add_products(1, 4);
    shop.run([](Manager& em) {
        auto& list = em.get<Product>("P1")->images;
        list.erase(list.begin() + 1);
    });
    CHECK(shop.sent() == "select product; select image; update image x2; delete image");
    CHECK(shop.stored(images) == "1 II i0 P1 0; 3 II i2 P1 1; 4 EI i3 P1 2");
}

TEST_CASE("entity-images-assign: here as clear and add", "[jpa]") {
    Shop shop;
    shop.add_products(1, 4);
    shop.run([](Manager& em) { em.get<Product>("P1")->images = {internal_image("x"), external_image("y")}; });
    CHECK(shop.sent() == "select product; select image; insert image x2; delete image x4");
    CHECK(shop.stored(images) == "5 II x P1 0; 6 EI y P1 1");
}

TEST_CASE("entity-images-unknown-discriminator: loading fails", "[jpa]") {
    Shop shop;
    shop.add_products(1, 4);
    shop.execute("UPDATE image SET image_type = 'ZZ' WHERE list_idx = 1");
    shop.attempt([](Manager& em) { em.get<Product>("P1")->images.size(); });
    CHECK(shop.threw<orm::DataError>("'ZZ' from image.image_type in the row with id 2"));
    CHECK(shop.sent() == "select product; select image");
}

TEST_CASE("entity-images-owner-removed: children first", "[jpa]") {
    Shop shop;
    shop.add_products(1, 4);
    shop.run([](Manager& em) { em.remove(em.get<Product>("P1")); });
    CHECK(shop.sent() ==
          "select product; select image; delete image x4; delete product_option; delete product");
    CHECK(shop.stored(images).empty());
}

TEST_CASE("no-cascade-persist: the commit fails", "[jpa]") {
    Shop shop{Tuning{.images = [](orm::EntityAssociationMapping list) { list.order_column("list_idx"); }}};
    shop.attempt([](Manager& em) { em.persist(make_product("P1", 4)); });
    CHECK(shop.threw<orm::UnsavedEntityError>("Product::images holds an unsaved Image"));
    CHECK(shop.sent().empty());
}

TEST_CASE("no-cascade-remove: the children stay, unlinked", "[jpa]") {
    Shop shop{Tuning{.images = [](orm::EntityAssociationMapping list) { list.order_column("list_idx"); }}};
    shop.add_products(1, 4);
    shop.run([](Manager& em) { em.remove(em.get<Product>("P1")); });
    CHECK(shop.sent() == "select product; update image; delete product_option; delete product");
    CHECK(shop.stored(images) == "1 II i0 - -; 2 EI i1 - -; 3 II i2 - -; 4 EI i3 - -");
}

TEST_CASE("cascade-without-orphan-removal: the child stays, unlinked", "[jpa]") {
    Shop shop{Tuning{.images = [](orm::EntityAssociationMapping list) {
        list.order_column("list_idx").cascade_persist().cascade_remove();
    }}};
    shop.add_products(1, 4);
    shop.run([](Manager& em) {
        auto& list = em.get<Product>("P1")->images;
        list.erase(list.begin() + 1);
    });
    CHECK(shop.sent() == "select product; select image; update image x3");
    CHECK(shop.stored(images) == "1 II i0 P1 0; 2 EI i1 - -; 3 II i2 P1 1; 4 EI i3 P1 2");
}

}  // namespace shop_tests::entity_children

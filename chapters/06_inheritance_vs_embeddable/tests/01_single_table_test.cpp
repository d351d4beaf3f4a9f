#include "product.hpp"

#include <check/check.hpp>

using namespace check;
using namespace shop;

TEST_CASE("an internal image is marked II") {
    Database db{orm::Model{}.entity<Product>()};

    auto sql = db.record([](orm::EntityManager& em) {
        em.persist(Product{{"P-1"}, {std::make_shared<InternalImage>("boot.jpg")}});
    });

    REQUIRE_THAT(
        sql,
        writes_value("image", "image_type", "II")
            .because("The root's map() names the discriminator column, and each subtype's value in it."));
    CHECK(db.rows("SELECT image_type, image_path FROM image") == sql::Rows{{"II", "boot.jpg"}});
}

TEST_CASE("an external image is marked EI, in the same table") {
    Database db{orm::Model{}.entity<Product>()};
    REQUIRE_THAT(db.schema(),
                 has_columns("image", {"image_id", "product_id", "list_idx", "image_type", "image_path"}));

    auto sql = db.record([](orm::EntityManager& em) {
        em.persist(Product{{"P-1"},
                           {std::make_shared<ExternalImage>("https://maker.example/sole.png"),
                            std::make_shared<InternalImage>("heel.jpg")}});
    });

    CHECK(db.rows("SELECT image_type, image_path FROM image ORDER BY list_idx") ==
          sql::Rows{{"EI", "https://maker.example/sole.png"}, {"II", "heel.jpg"}});
    CHECK_THAT(sql, inserts(2, "image"));
    CHECK_THAT(db.schema(), has_tables({"product", "image"}));
}

TEST_CASE("each row loads as its own class") {
    Database db{orm::Model{}.entity<Product>()};
    REQUIRE_THAT(db.schema(),
                 has_columns("image", {"image_id", "product_id", "list_idx", "image_type", "image_path"}));
    db.execute(R"(
        INSERT INTO product (product_id) VALUES ('P-2');
        INSERT INTO image (product_id, list_idx, image_type, image_path)
        VALUES ('P-2', 1, 'EI', 'https://maker.example/lid.png'), ('P-2', 0, 'II', 'kettle.jpg');
    )");

    auto [images, sql] =
        db.record([](orm::EntityManager& em) { return em.get<Product>(ProductId{"P-2"})->images(); });

    REQUIRE(images.size() == 2);
    CHECK(images[0]->url() == "/images/original/kettle.jpg");
    CHECK(images[0]->thumbnail_url().value_or("none") == "/images/thumbnail/kettle.jpg");
    CHECK(images[1]->url() == "https://maker.example/lid.png");
    CHECK(images[1]->thumbnail_url().value_or("none") == "none");
    CHECK_THAT(sql, selects(1, "image"));
}

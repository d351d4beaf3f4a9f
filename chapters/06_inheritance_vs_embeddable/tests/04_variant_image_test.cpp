#include "product.hpp"

#include <check/check.hpp>

using namespace check;
using namespace shop;

namespace {

Database gallery() {
    Database db{orm::Model{}.entity<Product>()};
    REQUIRE_THAT(db.schema(),
                 has_columns("image", {"product_id", "list_idx", "image_type", "image_path", "credit"}));
    return db;
}

}  // namespace

TEST_CASE("each image becomes a row marked with its kind") {
    Database db{orm::Model{}.entity<Product>()};

    auto sql = db.record([](orm::EntityManager& em) {
        em.persist(Product{
            {"P-1"}, {ExternalImage{"https://maker.example/sole.png", "Maker"}, InternalImage{"heel.jpg"}}});
    });

    REQUIRE_THAT(sql, inserts(2, "image").because("A member that map() does not mention is not stored."));
    REQUIRE_THAT(db.schema(),
                 has_columns("image", {"product_id", "list_idx", "image_type", "image_path", "credit"}));
    CHECK(db.rows("SELECT list_idx, image_type, image_path, credit FROM image ORDER BY list_idx") ==
          sql::Rows{{0, "EI", "https://maker.example/sole.png", "Maker"}, {1, "II", "heel.jpg", nullptr}});
}

TEST_CASE("each row loads as its own alternative") {
    Database db = gallery();
    db.execute(R"(
        INSERT INTO product (product_id) VALUES ('P-2');
        INSERT INTO image (product_id, list_idx, image_type, image_path, credit)
        VALUES ('P-2', 1, 'EI', 'https://maker.example/lid.png', 'Potter'), ('P-2', 0, 'II', 'kettle.jpg', NULL);
    )");

    auto [images, sql] =
        db.record([](orm::EntityManager& em) { return em.get<Product>(ProductId{"P-2"})->images(); });

    REQUIRE(images.size() == 2);
    REQUIRE(std::holds_alternative<InternalImage>(images[0]));
    REQUIRE(std::holds_alternative<ExternalImage>(images[1]));
    CHECK(std::get<ExternalImage>(images[1]).credit == "Potter");
    CHECK(url_of(images[0]) == "/images/original/kettle.jpg");
    CHECK(thumbnail_url_of(images[0]).value_or("none") == "/images/thumbnail/kettle.jpg");
    CHECK(url_of(images[1]) == "https://maker.example/lid.png");
    CHECK(thumbnail_url_of(images[1]).value_or("none") == "none");
    CHECK_THAT(sql, selects(1, "image"));
}

TEST_CASE("replacing the images is still one DELETE") {
    const unsigned images = GENERATE(4U, 11U);
    CAPTURE(images);
    Database db = gallery();
    db.given(Product{{"P-1"}, Images(images, InternalImage{"old.jpg"})});

    auto sql = db.record([](orm::EntityManager& em) {
        em.get<Product>(ProductId{"P-1"})
            ->change_images({InternalImage{"boot.jpg"}, ExternalImage{"//cdn.example/b", "Lee"}});
    });

    CHECK(db.rows("SELECT image_type, image_path FROM image ORDER BY list_idx") ==
          sql::Rows{{"II", "boot.jpg"}, {"EI", "//cdn.example/b"}});
    CHECK_THAT(sql,
               never_reads("image").because("Values can be replaced unseen, if the list is not loaded."));
    CHECK_THAT(sql, deletes(1, "image"));
    CHECK_THAT(sql, inserts(2, "image"));
}

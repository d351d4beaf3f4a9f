#include "recorded.hpp"

using namespace check;

TEST_CASE("a schema that fits passes") {
    const Schema schema = Database{{.ddl = shop_ddl}}.schema();
    for (const SchemaMatcher& matcher :
         {has_table("Product"), has_no_table("review"), has_tables({"image", "product"}),
          has_column("image", "path"), has_no_column("image", "id"),
          has_columns("product", {"price", "name", "id"}), has_column_type("product", "name", "VARCHAR (20)"),
          has_not_null("product", "id"), has_nullable("product", "name"), has_primary_key("product", {"id"}),
          has_unique("product", {"price", "name"}), has_foreign_key("image", {"product_id"}, "product"),
          has_no_foreign_key("product", "image"), declares("product", "default  'new'")}) {
        CHECK_THAT(schema, matcher);
    }
}

TEST_CASE("a schema that differs is told how") {
    const Schema schema = Database{{.ddl = shop_ddl}}.schema();
    CHECK(complaint(schema, has_no_table("image")) == "Expected no table image, but there is one.");
    CHECK(complaint(schema, has_tables({"product", "review"})) ==
          "Expected the tables to be exactly product and review, but they are not.\nMissing: "
          "review.\nUnexpected: image.");
    CHECK(complaint(schema, has_column("image", "id")) ==
          "Expected image.id to exist, but there is no such column.");
    CHECK(complaint(schema, has_no_column("image", "path")) ==
          "Expected image to have no column path, but it has one.");
    CHECK_THAT(complaint(schema, has_no_column("imgae", "path")), says("there is no table imgae."));
    CHECK(complaint(schema, has_columns("image", {"path"})) ==
          "Expected the columns of image to be exactly path, but they are not.\nUnexpected: product_id.");
    CHECK_THAT(complaint(schema, has_column_type("product", "name", "varchar")),
               says("to be varchar, but it is varchar(20)."));
    CHECK(complaint(schema, has_not_null("product", "name")) ==
          "Expected product.name to be NOT NULL, but it accepts NULL.");
    CHECK(complaint(schema, has_nullable("product", "id")) ==
          "Expected product.id to accept NULL, but it is NOT NULL.");
    CHECK(complaint(schema, has_primary_key("product", {"id", "name"})) ==
          "Expected the primary key of product to be id and name, but it is id.");
    CHECK_THAT(complaint(schema, has_unique("product", {"name"})),
               says("unique constraint on name, but it has no such constraint."));
    CHECK_THAT(complaint(schema, has_unique("product", {"id"})), says("no such constraint"));
    CHECK_THAT(complaint(schema, has_foreign_key("image", {"path"}, "product")),
               says("to refer to product by path, but it has no such foreign key."));
    CHECK(complaint(schema, has_no_foreign_key("image", "product")) ==
          "Expected image to have no foreign key to product, but it has one.");
    CHECK(complaint(schema, declares("product", "DEFAULT 'NEW'")) ==
          "Expected product to declare DEFAULT 'NEW', but it does not.");
}

TEST_CASE("a schema failure shows the table, or else all tables") {
    const Schema schema = Database{{.ddl = shop_ddl}}.schema();
    CHECK(has_table("review").because("Map it.").failure(schema) ==
          R"(Expected a table review, but there is none.

product (id, name, price)
image (product_id, path)

Map it.)");
    CHECK(has_primary_key("image", {"path"}).failure(schema) ==
          R"(Expected the primary key of image to be path, but it has none.

CREATE TABLE image (
  product_id REFERENCES product,
  path))");
}

TEST_CASE("keys of several columns stay together") {
    const Schema schema = Database{{.ddl = R"(CREATE TABLE a (x, y, PRIMARY KEY (x, y));
        CREATE TABLE b (id integer PRIMARY KEY AUTOINCREMENT, x, y, z REFERENCES b, FOREIGN KEY (x, y) REFERENCES a);
        CREATE UNIQUE INDEX one_z ON b (z); CREATE INDEX by_x ON b (x))"}}
                              .schema();
    CHECK_THAT(schema, has_tables({"a", "b"}));
    CHECK_THAT(schema, has_primary_key("a", {"x", "y"}));
    CHECK_THAT(schema, has_foreign_key("b", {"x", "y"}, "a"));
    CHECK_THAT(schema, has_foreign_key("b", {"z"}, "b"));
    CHECK_THAT(schema, has_unique("b", {"z"}));
    CHECK_FALSE(has_unique("b", {"x"}).match(schema));
}

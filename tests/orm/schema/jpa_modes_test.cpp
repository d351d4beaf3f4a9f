// What Hibernate does when it starts on existing tables, as it was measured.
#include "fixture.hpp"

namespace schema_tests::jpa_modes {

struct Member {
    static void map(orm::Entity<Member>& member) {
        member.id<&Member::id>();
        member.column<&Member::name>().unique();
        member.column<&Member::age>();
    }

    std::string id;
    OptionalText name;
    std::optional<int> age;
};

constexpr Options table_without_age{
    .ddl =
        "CREATE TABLE member (id varchar(255) PRIMARY KEY, name varchar(5), legacy varchar(9));"
        "INSERT INTO member VALUES ('m1', 'Kim', 'old')"};

const Texts differences_of_name{"Column member.name has length 5, but the mapping has length 255.",
                                "Column member.name is not unique, but the mapping says it is."};

TEST_CASE("validate-missing-column: the store refuses to open", "[jpa]") {
    Database db{table_without_age};

    CHECK_THROWS_MATCHES(db.reopen(model_of<Member>(), SchemaMode::validate), orm::SchemaError,
                         says("Column member.age is missing."));

    CHECK(db.rows("SELECT * FROM member") == sql::Rows{{"m1", "Kim", "old"}});
}

// Hibernate starts here, since it does not compare lengths or unique constraints.
TEST_CASE("validate-extra-column: the unmapped column is no difference, but length and uniqueness are",
          "[jpa]") {
    Database db{table_without_age};
    db.execute("ALTER TABLE member ADD COLUMN age integer");

    CHECK(validate(db, model_of<Member>()) == differences_of_name);
}

TEST_CASE("update-mode: a column is added, and nothing is dropped or resized", "[jpa]") {
    Database db{table_without_age};

    auto [warnings, sql] = db.record([&] { return update(db, model_of<Member>()); });

    CHECK_THAT(sql, schema_changes(1));
    CHECK(db.rows("SELECT id, name, legacy, age FROM member") == sql::Rows{{"m1", "Kim", "old", nullptr}});
    CHECK_THAT(db.schema(), has_column_type("member", "name", "varchar(5)"));
    CHECK(warnings == differences_of_name);
}

struct Stubborn {
    static void map(orm::Entity<Stubborn>& stubborn) { stubborn.id<&Stubborn::id>(); }

    explicit Stubborn(std::string given_id) : id(std::move(given_id)) {}

    std::string id;
};

// Hibernate fails only at the first load.
TEST_CASE("no-default-constructor: the store refuses to open", "[jpa]") {
    Database db;

    CHECK_THROWS_MATCHES(db.reopen(model_of<Stubborn>()), orm::MappingError, says("default constructor"));
}

}  // namespace schema_tests::jpa_modes

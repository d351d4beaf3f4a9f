#include <check/check.hpp>
#include <orm/orm.hpp>

#include "environment.hpp"
#include "member.hpp"

using namespace check;
using namespace shop;

namespace {

constexpr Options last_week{.ddl = R"(
    CREATE TABLE member (member_id varchar(255) NOT NULL PRIMARY KEY, name varchar(20) NOT NULL);
    INSERT INTO member VALUES ('M-1', 'Kim'), ('M-2', 'Lee'))"};

SqlLog start(Database& db, Environment environment) {
    return db.record([&] { db.reopen(orm::Model{}.entity<Member>(), schema_mode_for(environment)); });
}

}  // namespace

TEST_CASE("1. production changes no table, and refuses tables that differ") {
    Database migrated{last_week};
    migrated.execute("ALTER TABLE member ADD COLUMN email varchar(255)");

    REQUIRE_THAT(start(migrated, Environment::production),
                 schema_changes(0).because("Production's members went with that table."));
    migrated.close_store();
    CHECK(migrated.row_count("member") == 2);

    Database behind{last_week};
    INFO("The column email is missing, and production should say so before it serves anyone.");
    CHECK_THROWS_MATCHES(start(behind, Environment::production), orm::SchemaError, says("member.email"));
    CHECK_THAT(behind.last_sql(), schema_changes(0));
}

TEST_CASE("2. development gains the new column and keeps its rows") {
    Database db{last_week};

    auto sql = start(db, Environment::development);

    REQUIRE_THAT(sql, schema_changes(1, "member").because("One ALTER TABLE is all that is needed."));
    db.close_store();
    CHECK(db.rows("SELECT name, email FROM member ORDER BY name") ==
          sql::Rows{{"Kim", nullptr}, {"Lee", nullptr}});
}

TEST_CASE("3. the demo starts empty, and its rows outlast it") {
    Database db{last_week};

    start(db, Environment::demo);
    REQUIRE(db.row_count("member") == 0);
    db.given(Member{"M-3", "Park", "park@example.com"});
    db.close_store();

    REQUIRE_THAT(db.schema(), has_table("member"));
    CHECK(db.row_count("member") == 1);
}

TEST_CASE("4. a test starts empty and leaves no table") {
    Database db{last_week};

    start(db, Environment::test);
    CHECK(db.row_count("member") == 0);
    db.close_store();

    CHECK_THAT(db.schema(), has_no_table("member"));
}

TEST_CASE("5. reporting starts on tables that differ, and leaves them alone") {
    Database db{last_week};

    CHECK_NOTHROW(start(db, Environment::reporting));

    CHECK_THAT(db.last_sql(), schema_changes(0));
    CHECK(db.row_count("member") == 2);
}

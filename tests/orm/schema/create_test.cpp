#include "fixture.hpp"

namespace schema_tests::creating {

constexpr const char* rows_in_a_cycle = R"(
    INSERT INTO team (id, name) VALUES (1, 'Reds');
    INSERT INTO player (id, team_id) VALUES (7, 1);
    INSERT INTO team_song (team_id, idx, song) VALUES (1, 0, 'Go');
    UPDATE team SET captain_id = 7;
    UPDATE shirts SET next_val = 10)";

TEST_CASE("the default mode runs no SQL") {
    Database db;

    auto sql = db.record([&] { const orm::Store store{db.shared_connection(), model_of<Team>()}; });

    CHECK(sql.entries().empty());
}

TEST_CASE("create replaces tables whose rows form a cycle, and leaves foreign keys on") {
    Database db{model_of<Team>()};
    db.execute("CREATE TABLE other (n); INSERT INTO other VALUES (1)");

    for (int round = 0; round < 2; ++round) {
        db.execute(rows_in_a_cycle);
        db.reopen(model_of<Team>(), SchemaMode::create);

        CHECK(db.row_count("team") + db.row_count("player") + db.row_count("team_song") == 0);
        CHECK(db.value("SELECT next_val FROM shirts") == 7);
    }
    CHECK(db.row_count("other") == 1);
    db.execute("BEGIN");
    CHECK_THROWS_AS(db.execute("INSERT INTO player (id, team_id) VALUES (1, 99)"), sql::ConstraintError);
    db.execute("ROLLBACK");
}

TEST_CASE("create refuses to drop rows that an unmapped table refers to") {
    const std::string action = GENERATE("", "ON DELETE CASCADE");
    Database db{model_of<Team>()};
    db.execute(rows_in_a_cycle);
    db.execute("CREATE TABLE fan (team_id REFERENCES team " + action + "); INSERT INTO fan VALUES (1)");

    CHECK_THROWS_MATCHES(db.reopen(model_of<Team>(), SchemaMode::create), orm::SchemaError,
                         says("unmapped table fan"));

    CHECK(db.row_count("fan") == 1);
    CHECK(db.row_count("team") == 1);
}

struct Misspelt {
    static void map(orm::Entity<Misspelt>& misspelt) {
        misspelt.id<&Misspelt::id>();
        misspelt.column<&Misspelt::text>().definition("varchar(");
    }

    int id = 0;
    std::string text;
};

TEST_CASE("a create that fails keeps the old tables and rows") {
    Database db{model_of<Team>()};
    db.execute(rows_in_a_cycle);

    CHECK_THROWS_AS(db.reopen(model_of<Team, Misspelt>(), SchemaMode::create), sql::Error);

    CHECK(db.rows("SELECT name, captain_id FROM team") == sql::Rows{{"Reds", 7}});
}

TEST_CASE("create_drop drops its own tables when the store closes") {
    Database db{{.ddl = "CREATE TABLE other (n)"}};
    db.reopen(model_of<Team>(), SchemaMode::create_drop);
    db.execute(rows_in_a_cycle);

    db.close_store();

    CHECK_THAT(db.schema(), has_tables({"other"}));
}

}  // namespace schema_tests::creating

#include "fixture.hpp"

namespace schema_tests::updating {

// Each test says what today's release maps beyond the first one's id and tags.
struct Note {
    static inline void (*map_more)(orm::Entity<Note>&) = nullptr;

    static void map(orm::Entity<Note>& note) {
        note.id<&Note::id>();
        note.values<&Note::tags>("note_tag").join_column("note_id").order_column("idx").column("tag");
        map_more(note);
    }

    int id = 0;
    orm::List<std::string> tags = {};
    OptionalText topic = {};
    std::string author = {};
    orm::Ref<Team> team = {};
};

orm::Model release(void (*map_more)(orm::Entity<Note>&) = [](orm::Entity<Note>&) {}) {
    Note::map_more = map_more;
    return model_of<Note>();
}

Database first_release_with_rows() {
    Database db{release()};
    db.given(Note{1, {"a", "b"}}, Note{2, {"c"}});
    return db;
}

TEST_CASE("update makes the tables of an empty database, and then has nothing to do") {
    Database db;
    CHECK(update(db, model_of<Team>()) == no_differences);
    db.execute("UPDATE shirts SET next_val = 30");

    auto [warnings, sql] = db.record([&] { return update(db, model_of<Team>()); });

    CHECK(warnings == no_differences);
    CHECK_THAT(sql, schema_changes(0));
    CHECK(db.value("SELECT next_val FROM shirts") == 30);
}

TEST_CASE("update adds a member with its constraints, and keeps every row and child row") {
    Database db = first_release_with_rows();

    CHECK(update(db, release([](orm::Entity<Note>& note) {
                     note.column<&Note::topic>().length(3).unique();
                     note.many_to_one<&Note::team>().join_column("team_id").lazy();
                 })) == no_differences);

    CHECK(db.rows("SELECT id, topic, tag FROM note JOIN note_tag ON note_id = id ORDER BY tag") ==
          sql::Rows{{1, nullptr, "a"}, {1, nullptr, "b"}, {2, nullptr, "c"}});
    CHECK(db.store().open().get<Note>(1)->tags.size() == 2);
    CHECK_THROWS_AS(db.execute("UPDATE note SET topic = 'long' WHERE id = 1"), sql::ConstraintError);
    CHECK_THROWS_AS(db.execute("UPDATE note SET topic = 'x'"), sql::ConstraintError);
    CHECK_THROWS_AS(db.execute("UPDATE note SET team_id = 9"), sql::ConstraintError);
    CHECK(db.value("SELECT count(*) FROM sqlite_master WHERE name = 'ix_note_team_id'") == 1);
}

TEST_CASE("update adds a required member to an empty table as NOT NULL") {
    Database db{release()};

    CHECK(update(db, release([](orm::Entity<Note>& note) { note.column<&Note::author>(); })) ==
          no_differences);

    CHECK_THAT(db.schema(), has_not_null("note", "author"));
}

TEST_CASE("update gives old rows the default of a required member") {
    Database db = first_release_with_rows();

    CHECK(update(db, release([](orm::Entity<Note>& note) {
                     note.column<&Note::author>().definition("text DEFAULT 'nobody'");
                 })) == no_differences);

    CHECK(db.store().open().get<Note>(2)->author == "nobody");
}

TEST_CASE("update invents no value for a required member, and says how to fill it") {
    Database db = first_release_with_rows();

    const Texts warnings = update(db, release([](orm::Entity<Note>& note) { note.column<&Note::author>(); }));

    REQUIRE(warnings.size() == 1);
    CHECK_THAT(warnings[0], says("note.author") && says("UPDATE note SET author = ... WHERE author IS NULL"));
    CHECK_THROWS_AS(db.store().open().find<Note>(1), orm::DataError);
    db.execute("UPDATE note SET author = 'Kim' WHERE author IS NULL");
    CHECK(db.store().open().get<Note>(1)->author == "Kim");
}

TEST_CASE("update names what SQLite refuses, and makes the other changes") {
    Database db = first_release_with_rows();

    const Texts warnings =
        update(db, release([](orm::Entity<Note>& note) {
                   note.column<&Note::topic>().definition("text DEFAULT CURRENT_TIMESTAMP");
                   note.column<&Note::author>().definition("text DEFAULT 'same'").unique();
               }));

    REQUIRE(warnings.size() == 2);
    CHECK_THAT(warnings[0], says("note.topic is missing. It cannot be added:") && says("default"));
    CHECK_THAT(warnings[1], says("note.author is not unique"));
    CHECK(db.rows("SELECT * FROM note ORDER BY id") == sql::Rows{{1, "same"}, {2, "same"}});
}

TEST_CASE("update keeps the column of a renamed member, and says that it blocks INSERTs") {
    Database db{release([](orm::Entity<Note>& note) { note.column<&Note::author>("writer"); })};
    db.given(Note{.id = 1, .author = "Kim"});

    const Texts warnings = update(db, release([](orm::Entity<Note>& note) { note.column<&Note::author>(); }));

    REQUIRE(warnings.size() == 2);
    CHECK_THAT(warnings[1], says("note.writer is not mapped") && says("every INSERT will fail"));
    CHECK(db.value("SELECT writer FROM note") == "Kim");
}

TEST_CASE("update does not add a key column") {
    Database db{{.ddl = "CREATE TABLE note (number int PRIMARY KEY); INSERT INTO note VALUES (1)"}};

    const Texts warnings = update(db, release());

    CHECK(warnings == Texts{"Column note.id is missing. It cannot be added: it is part of the primary key.",
                            "Table note has the primary key (number), but the mapping's is (id)."});
    CHECK(db.rows("SELECT * FROM note") == sql::Rows{{1}});
}

}  // namespace schema_tests::updating

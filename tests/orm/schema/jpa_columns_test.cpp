// What Hibernate does with column options, as it was measured.
#include "fixture.hpp"

namespace schema_tests::jpa_columns {

enum class Role { admin, user };

struct Member {
    static void map(orm::Entity<Member>& member) {
        member.id<&Member::id>();
        member.column<&Member::name>().not_null().length(10);
        member.column<&Member::no_insert>().insertable(false);
        member.column<&Member::no_update>().updatable(false);
        member.column<&Member::role_ordinal>();
        member.column<&Member::role_text>().by_name({{Role::admin, "ADMIN"}, {Role::user, "USER"}});
        member.column<&Member::visits>();
    }

    std::string id = "m1";
    OptionalText name = "Kim";
    OptionalText no_insert = {};
    OptionalText no_update = {};
    OptionalText transient = {};
    Role role_ordinal = Role::user;
    Role role_text = Role::user;
    int visits = 0;
};

// Looser than the mapping, so that only the mapper can refuse a value.
constexpr Options loose_table{
    .ddl =
        "CREATE TABLE member (id text PRIMARY KEY, name varchar(50), no_insert text, "
        "no_update text, role_ordinal int, role_text text, visits int)"};

Database stored_member() {
    Database db{model_of<Member>(), loose_table};
    db.execute("INSERT INTO member VALUES ('m1', 'Kim', 'a', 'b', 1, 'USER', 0)");
    return db;
}

TEST_CASE("insertable-false-transient-enums: neither is written, and enums are ordinal by default", "[jpa]") {
    Database db{model_of<Member>()};

    auto sql = db.record([](orm::EntityManager& em) {
        em.persist(Member{.no_insert = "a", .no_update = "b", .transient = "t"});
    });

    CHECK_THAT(sql, statements(1));
    CHECK_THAT(sql,
               inserts_columns("member", {"id", "name", "no_update", "role_ordinal", "role_text", "visits"}));
    CHECK(db.rows("SELECT id, name, no_insert, no_update, role_ordinal, role_text, visits FROM member") ==
          sql::Rows{{"m1", "Kim", nullptr, "b", 1, "USER", 0}});
    const auto found = db.store().open().get<Member>("m1");
    CHECK_FALSE(found->no_insert);
    CHECK_FALSE(found->transient);
}

TEST_CASE("updatable-false-alone: changing only such a column writes nothing", "[jpa]") {
    Database db = stored_member();

    auto sql = db.record([](orm::EntityManager& em) {
        const auto member = em.get<Member>("m1");
        member->no_update = "changed";
        member->transient = "changed";
    });

    CHECK_THAT(sql, runs_exactly({select_from("member")}));
    CHECK(db.value("SELECT no_update FROM member") == "b");
}

TEST_CASE("enum-unknown-text: the find fails", "[jpa]") {
    Database db = stored_member();
    db.execute("UPDATE member SET role_text = 'GUEST'");

    CHECK_THROWS_AS(db.store().open().find<Member>("m1"), orm::DataError);
    CHECK_THROWS_WITH(db.store().open().find<Member>("m1"),
                      says("member") && says("role_text") && says("m1") && says("GUEST"));
}

TEST_CASE("null-into-primitive: the find fails", "[jpa]") {
    Database db = stored_member();
    db.execute("UPDATE member SET visits = NULL");

    CHECK_THROWS_AS(db.store().open().find<Member>("m1"), orm::DataError);
    CHECK_THROWS_WITH(db.store().open().find<Member>("m1"),
                      says("member") && says("visits") && says("m1") && says("NULL"));
}

TEST_CASE("nullable-false-at-run-time: the mapper refuses NULL although the table would not", "[jpa]") {
    Database db{model_of<Member>(), loose_table};

    CHECK_THROWS_MATCHES(db.record([](orm::EntityManager& em) { em.persist(Member{.name = std::nullopt}); }),
                         orm::DataError, says("name"));

    CHECK_THAT(db.last_sql(), no_sql());
    CHECK(db.row_count("member") == 0);
}

TEST_CASE("length-at-run-time: only the table enforces a length", "[jpa]") {
    Database db{model_of<Member>(), loose_table};

    db.given(Member{.name = "abcdefghijk"});

    CHECK(db.value("SELECT name FROM member") == "abcdefghijk");
}

}  // namespace schema_tests::jpa_columns

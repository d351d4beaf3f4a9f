#include <check/check.hpp>
#include <orm/orm.hpp>

#include "member.hpp"

using namespace check;
using namespace shop;

TEST_CASE("1. the database gives the first grade, and a promotion changes it") {
    Database db{orm::Model{}.entity<Member>()};

    auto joining = db.record([](orm::EntityManager& em) { em.persist(Member{"M-1", "Mina", "Kim", "M-7"}); });

    REQUIRE_THAT(
        joining,
        never_writes_column("member", "grade").because("Even a NULL overrides the column's default."));
    CHECK(db.value("SELECT grade FROM member") == "BASIC");
    CHECK(db.store().open().get<Member>("M-1")->grade() == "BASIC");

    auto promotion = db.record([](orm::EntityManager& em) { em.get<Member>("M-1")->promote("GOLD"); });

    CHECK_THAT(promotion, updates_columns("member", {"grade"}));
    CHECK(db.value("SELECT grade FROM member") == "GOLD");
}

TEST_CASE("2. the first referrer stays") {
    Database db{orm::Model{}.entity<Member>()};
    db.given(Member{"M-1", "Mina", "Kim", "M-7"});

    auto sql = db.record([](orm::EntityManager& em) { em.get<Member>("M-1")->follow_link_of("M-9"); });

    CHECK_THAT(sql, no_writes().because("The referrer is written once, by the INSERT."));
    CHECK(db.value("SELECT referrer FROM member") == "M-7");
}

TEST_CASE("3. the login code is not stored") {
    Database db{orm::Model{}.entity<Member>()};
    db.given(Member{"M-1", "Mina", "Kim", "M-7"});

    auto sql = db.record([](orm::EntityManager& em) { em.get<Member>("M-1")->start_login("493817"); });

    CHECK_THAT(sql, no_writes());
    CHECK_THAT(db.schema(), has_no_column("member", "login_code"));
}

TEST_CASE("4. both names share the column full_name") {
    const std::string first_name = GENERATE("Mina", "Mary Ann");
    Database db{orm::Model{}.entity<Member>()};

    auto joining =
        db.record([&](orm::EntityManager& em) { em.persist(Member{"M-1", first_name, "Kim", "M-7"}); });

    REQUIRE_THAT(joining, writes_value("member", "full_name", first_name + " Kim"));
    CHECK_THAT(db.schema(), has_columns("member", {"member_id", "grade", "referrer", "full_name"}));
    const auto loaded = db.store().open().get<Member>("M-1");
    CHECK(loaded->first_name() == first_name);
    CHECK(loaded->last_name() == "Kim");

    auto renaming =
        db.record([](orm::EntityManager& em) { em.get<Member>("M-1")->change_last_name("Park"); });

    CHECK_THAT(renaming, updates_columns("member", {"full_name"}));
    CHECK(db.value("SELECT full_name FROM member") == first_name + " Park");
}

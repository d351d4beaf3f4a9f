#include "member.hpp"

#include <check/check.hpp>

using namespace check;
using namespace shop;

namespace {

std::shared_ptr<Member> log_in(orm::EntityManager& em, const std::string& email) {
    return em.query<Member>().where(Member::Fields::email == email).list().at(0);
}

}  // namespace

TEST_CASE("1. changing the address is one UPDATE") {
    const std::string address = GENERATE("kim@new.example", "k@home.example");
    Database db{orm::Model{}.entity<Member>()};
    db.given(Member{"M-1", "kim@old.example", "Kim"}, Member{"M-2", "lee@old.example", "Lee"});

    const auto sql =
        db.record([&](orm::EntityManager& em) { log_in(em, "kim@old.example")->change_email(address); });

    CHECK(db.rows("SELECT member_id, email, name FROM member ORDER BY member_id") ==
          sql::Rows{{"M-1", address, "Kim"}, {"M-2", "lee@old.example", "Lee"}});
    CHECK_THAT(sql, writes(1));
    CHECK_THAT(sql, updates_columns("member", {"email"}));
}

TEST_CASE("2. member_id is the key, and cannot change") {
    Database db{orm::Model{}.entity<Member>()};
    REQUIRE_THAT(db.schema(), has_primary_key("member", {"member_id"}));
    db.given(Member{"M-1", "kim@old.example", "Kim"});
    const auto change_id = [](orm::EntityManager& em) {
        *log_in(em, "kim@old.example") = Member{"M-9", "kim@old.example", "Kim"};
    };

    CHECK_THROWS_AS(db.record(change_id), orm::IdError);

    CHECK(db.value("SELECT member_id FROM member") == "M-1");
    CHECK_THAT(db.last_sql(), no_writes());
}

TEST_CASE("3. two members may share a name, but not an address") {
    Database db{orm::Model{}.entity<Member>()};
    db.given(Member{"M-1", "kim@old.example", "Kim"}, Member{"M-2", "other.kim@old.example", "Kim"});
    const auto sign_up = [](orm::EntityManager& em) { em.persist(Member{"M-3", "kim@old.example", "Park"}); };

    INFO("The database must refuse an address that is taken, whatever the key is.");
    REQUIRE_THROWS_AS(db.record(sign_up), sql::ConstraintError);

    CHECK(db.row_count("member") == 2);
}

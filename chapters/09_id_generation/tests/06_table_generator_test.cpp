#include "community.hpp"

#include <check/check.hpp>

#include <string>

using namespace check;
using namespace shop;

namespace {

orm::Model community_model() {
    return orm::Model{}.entity<Board>().entity<Review>().entity<Notice>();
}

SqlLog write_posts(Database& server, int count) {
    return server.record([&](orm::EntityManager& em) {
        for (int post = 0; post < count; ++post) {
            em.persist(Board{"Hello"});
        }
    });
}

}  // namespace

TEST_CASE("1. posts and reviews each have a row in one key table") {
    const int reviews = GENERATE(1, 60);
    CAPTURE(reviews);
    Database db{community_model()};

    const auto sql = db.record([&](orm::EntityManager& em) {
        CHECK(em.persist(Board{"Hello"})->id() == 1);
        for (int review = 0; review < reviews; ++review) {
            em.persist(Review{"Fits well"});
        }
    });

    REQUIRE_THAT(
        sql,
        touches_only({"board", "review", "id_block"}).because("Both kinds of id must come from id_block."));
    REQUIRE_THAT(db.schema(), has_columns("id_block", {"entity", "next_id"}));
    CHECK(db.rows("SELECT entity, next_id FROM id_block ORDER BY entity") ==
          sql::Rows{{"BOARD", 51}, {"REVIEW", reviews == 1 ? 51 : 101}});
    CHECK(db.rows("SELECT min(id), max(id) FROM review") == sql::Rows{{1, reviews}});
}

TEST_CASE("2. two servers take different blocks") {
    Database seoul{community_model(), {.on_file = true}};
    Database busan = seoul.another();

    write_posts(seoul, 2);
    const auto first_in_busan = write_posts(busan, 2);
    const auto again_in_seoul = write_posts(seoul, 1);

    CHECK(seoul.rows("SELECT id FROM board ORDER BY id") == sql::Rows{{1}, {2}, {3}, {51}, {52}});
    CHECK_THAT(first_in_busan, writes(1, "id_block"));
    CHECK_THAT(again_in_seoul, never_touches("id_block").because("The first block is not used up."));
}

TEST_CASE("3. a notice gets an identity on SQLite, and a sequence on PostgreSQL") {
    Database db{community_model()};

    db.record([&](orm::EntityManager& em) {
        CHECK(em.persist(Notice{"Closed on Monday"})->id() == 1);
        REQUIRE_THAT(db.sql_so_far(), runs_exactly({insert_into("notice")})
                                          .because("On SQLite, the mapper's own choice is an identity."));
    });

    std::string postgresql;
    for (const std::string& statement : orm::ddl(orm::Model{}.entity<Notice>(), orm::Dialect::postgresql)) {
        postgresql += statement + ";\n";
    }
    INFO("A strategy that is named in the mapping is used on every database.");
    CHECK_THAT(postgresql, says("CREATE SEQUENCE"));
}

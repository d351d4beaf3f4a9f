#include <check/temporary_folder.hpp>
#include <orm/orm.hpp>

#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "recorded.hpp"

using namespace check;

namespace {

struct Board {
    std::int64_t id = 0;
    std::string title;

    static void map(orm::Entity<Board>& board) {
        board.table("board");
        board.id<&Board::id>();
        board.column<&Board::title>();
    }
};

orm::Model board_model() {
    return orm::Model{}.entity<Board>();
}

}  // namespace

TEST_CASE("a recorded block gives its result and only its own SQL") {
    Database db{board_model()};
    db.given(Board{1, "News"}, Board{2, "Help"});

    const auto [board, sql] = db.record([](orm::EntityManager& em) { return em.find<Board>(2); });

    CHECK(board->title == "Help");
    CHECK_THAT(sql, runs_exactly({select_from("board")}));
    CHECK_THAT(sql, commits());
    CHECK(db.record([] { return std::make_unique<int>(7); }).result != nullptr);
    CHECK(db.rows("SELECT id, title FROM board WHERE id < ?", {2}) == sql::Rows{{1, "News"}});
}

TEST_CASE("the SQL so far can be seen inside a block, where read-back stays unrecorded") {
    Database db{board_model()};
    const SqlLog sql = db.record([&](auto& em) {
        em.persist(Board{1, "News"});
        CHECK(db.row_count("board") == 0);
        CHECK_THAT(db.schema(), has_table("board"));
        CHECK_THAT(db.sql_so_far(), no_sql());
    });
    CHECK_THAT(sql, runs_exactly({insert_into("board")}));
}

TEST_CASE("a block that throws leaves its SQL") {
    Database db{board_model()};
    db.given(Board{1, "News"});
    CHECK_THROWS_AS(db.record([](orm::EntityManager& em) { em.persist(Board{1, "Again"}); }),
                    sql::ConstraintError);
    CHECK_THAT(db.last_sql(), rolls_back());
    CHECK_THAT(db.last_sql().to_string(), says("failed: UNIQUE constraint failed"));
}

TEST_CASE("given DDL replaces the model's tables, and a restart keeps the data") {
    Database db{board_model(),
                {.ddl = "CREATE TABLE board (id, title, legacy); INSERT INTO board VALUES (1, 'Old', 0)"}};
    db.close_store();
    CHECK_THROWS_WITH(db.store(), says("no open store"));
    db.reopen(board_model());
    CHECK(db.transaction([](orm::EntityManager& em) { return em.find<Board>(1)->title; }) == "Old");
    CHECK_THAT(db.schema(), has_column("board", "legacy"));
}

TEST_CASE("two stores share a file that is removed afterwards") {
    std::string path;
    {
        Database db{board_model(), {.on_file = true}};
        Database other = db.another();
        path = db.path();
        CHECK_THAT(db.record([&] { other.given(Board{1, "News"}); }), no_sql());
        CHECK(db.value("SELECT title FROM board") == "News");
    }
    CHECK_FALSE(std::filesystem::exists(std::filesystem::path{path}.parent_path()));
}

TEST_CASE("a misused fixture names the cure") {
    Database db{{.ddl = shop_ddl}};
    CHECK_THROWS_WITH(db.another(), says(".on_file = true"));
    CHECK_THROWS_WITH(db.last_sql(), says("before any record()"));
    CHECK_THROWS_WITH(db.sql_so_far(), says("only inside a recorded block"));
    CHECK_THROWS_WITH(db.record([&] { db.record([] {}); }), says("inside a recorded block"));
    CHECK_THROWS_WITH(db.value("SELECT id FROM product"),
                      says("1 row, but found 2 rows") && says("SELECT id FROM product"));
    CHECK_THROWS_WITH(db.value("SELECT 1, 2"), says("one column"));
    CHECK_THROWS_WITH(db.schema().ddl("review"), says("no table review"));
}

TEST_CASE("isolation errors come from the build's report, which must exist") {
    const TemporaryFolder folder;
    const std::string report = folder.path() + "/report.txt";
    setenv("KATA_ISOLATION_REPORT", report.c_str(), 1);
    CHECK_THROWS_WITH(isolation_errors(), says("Cannot read"));
    std::ofstream{report} << "";
    CHECK(isolation_errors().empty());
    std::ofstream{report} << "orm/orm.hpp: No such file";
    CHECK(isolation_errors() == "orm/orm.hpp: No such file");
    unsetenv("KATA_ISOLATION_REPORT");
    CHECK_THROWS_WITH(isolation_errors(), says("no isolation report"));
}

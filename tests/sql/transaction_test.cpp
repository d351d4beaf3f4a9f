#include <check/check.hpp>
#include <sql/sql.hpp>

using check::says;

namespace {

constexpr std::string_view family_ddl = R"(
    CREATE TABLE parent (id integer PRIMARY KEY, note);
    CREATE TABLE child (parent_id REFERENCES parent DEFERRABLE INITIALLY DEFERRED);)";

void add_parent(sql::Connection& connection) {
    connection.execute("INSERT INTO parent DEFAULT VALUES");
}

}  // namespace

TEST_CASE("only a committed transaction keeps its changes") {
    check::SqlDatabase db{{.ddl = family_ddl}};
    sql::Connection& connection = db.connection();
    {
        const sql::Transaction forgotten{connection};
        add_parent(connection);
        connection.execute("DROP TABLE child");
    }
    sql::Transaction undone{connection};
    add_parent(connection);
    undone.rollback();
    sql::Transaction kept{connection};
    add_parent(connection);
    sql::Transaction moved = std::move(kept);
    moved.commit();
    moved.rollback();

    CHECK(db.row_count("parent") == 1);
    CHECK_THAT(db.schema(), check::has_table("child"));
    CHECK(connection.rollbacks() == 2);
    CHECK_FALSE(connection.in_transaction());
    CHECK_THROWS_MATCHES(moved.commit(), sql::TransactionError, says("already committed or rolled back"));
}

TEST_CASE("a rollback counts even when nothing was written") {
    const auto connection = sql::open_memory();
    sql::Transaction{*connection}.rollback();
    connection->execute_script("BEGIN; ROLLBACK");
    CHECK(connection->rollbacks() == 2);
}

TEST_CASE("a nested transaction is refused and leaves the open one alone") {
    check::SqlDatabase db{{.ddl = family_ddl}};
    sql::Transaction outer{db.connection()};
    add_parent(db.connection());
    CHECK_THROWS_MATCHES(sql::Transaction{db.connection()}, sql::TransactionError, says("do not nest"));
    outer.commit();
    CHECK(db.row_count("parent") == 1);
}

TEST_CASE("a commit that fails leaves no transaction open and nothing written") {
    check::SqlDatabase db{{.ddl = family_ddl, .on_file = true}};
    db.connection().set_busy_timeout({});
    sql::Transaction transaction{db.connection()};
    add_parent(db.connection());

    SECTION("on a deferred foreign key") {
        db.execute("INSERT INTO child VALUES (99)");
        CHECK_THROWS_AS(transaction.commit(), sql::ConstraintError);
    }
    SECTION("on a reader's lock") {
        const auto reader = db.open_connection();
        reader->execute_script("BEGIN; SELECT * FROM parent");
        CHECK_THROWS_AS(transaction.commit(), sql::BusyError);
    }
    SECTION("on an unfinished RETURNING") {
        sql::Statement unfinished = db.connection().prepare("UPDATE parent SET note = 1 RETURNING id");
        REQUIRE(unfinished.step());
        CHECK_THROWS_WITH(transaction.commit(), says("statements in progress"));
    }
    CHECK_FALSE(db.connection().in_transaction());
    CHECK(db.row_count("parent") == 0);
    CHECK(db.connection().rollbacks() == 1);
    CHECK_NOTHROW(sql::Transaction{db.connection()}.commit());
}

TEST_CASE("a RETURNING whose lease has ended does not block the commit") {
    check::SqlDatabase db{{.ddl = family_ddl}};
    sql::Transaction transaction{db.connection()};
    CHECK(db.connection().prepare("INSERT INTO parent VALUES (1, 1), (2, 2) RETURNING id").step());
    transaction.commit();
    CHECK(db.row_count("parent") == 2);
}

TEST_CASE("the write lock is taken at the start, where waiting for it works") {
    check::SqlDatabase db{{.ddl = family_ddl, .on_file = true}};
    const auto other = db.open_connection();
    CHECK(other->query("PRAGMA busy_timeout") == sql::Rows{{5000}});
    other->set_busy_timeout({});
    sql::Transaction first{db.connection()};
    CHECK_THROWS_AS(sql::Transaction{*other}, sql::BusyError);
    first.commit();
    CHECK_NOTHROW(sql::Transaction{*other}.commit());
}

TEST_CASE("after SQLite rolls back by itself, the rest of the work is refused") {
    check::SqlDatabase db{{.ddl = family_ddl}};
    db.execute("PRAGMA max_page_count = 8");
    sql::Transaction transaction{db.connection()};
    add_parent(db.connection());

    SECTION("when the database is full") {
        CHECK_THROWS_AS(db.execute("INSERT INTO parent VALUES (2, ?)", {std::string(100'000, 'x')}),
                        sql::FullError);
    }
    SECTION("when a conflict asks for it") {
        CHECK_THROWS_AS(db.execute("INSERT OR ROLLBACK INTO parent VALUES (1, 0)"), sql::ConstraintError);
    }
    CHECK_FALSE(transaction.active());
    CHECK(db.connection().rollbacks() == 1);
    CHECK_THROWS_AS(add_parent(db.connection()), sql::TransactionError);
    CHECK_THROWS_MATCHES(transaction.commit(), sql::TransactionError, says("already ended"));
    CHECK(db.row_count("parent") == 0);
    CHECK_NOTHROW(add_parent(db.connection()));
}

TEST_CASE("foreign keys are on from the start, and a transaction cannot turn them off") {
    check::SqlDatabase db{{.ddl = family_ddl}};
    const sql::Transaction transaction{db.connection()};
    db.execute("PRAGMA foreign_keys = OFF");
    CHECK(db.value("PRAGMA foreign_keys") == 1);
}

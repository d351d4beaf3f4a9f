// The half of the test fixture that needs no mapper: a fresh database, read-back, and recording.
#pragma once

#include <check/schema.hpp>
#include <check/sql_log.hpp>
#include <sql/connection.hpp>
#include <sql/value.hpp>

#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>

namespace check {

struct Options {
    // Run first. A fixture with a model then creates no tables itself.
    std::string_view ddl = {};
    // A temporary file instead of memory, so that other connections can open it.
    bool on_file = false;
};

class SqlDatabase {
public:
    // Records the connection's statements while it lives, and reports them when it ends, however that is.
    class Recording {
    public:
        explicit Recording(SqlDatabase& database);
        Recording(const Recording&) = delete;
        Recording& operator=(const Recording&) = delete;
        ~Recording();

    private:
        SqlDatabase& database_;
    };

    explicit SqlDatabase(const Options& options = {});
    SqlDatabase(SqlDatabase&& other) noexcept;
    ~SqlDatabase();

    sql::Connection& connection() const;
    const std::shared_ptr<sql::Connection>& shared_connection() const;
    // These two need Options::on_file.
    const std::string& path() const;
    std::shared_ptr<sql::Connection> open_connection() const;

    // Set-up and read-back in plain SQL. They are never recorded, even inside a recorded block.
    void execute(std::string_view script);
    void execute(std::string_view sql, std::initializer_list<sql::Value> values);
    sql::Rows rows(std::string_view sql, std::initializer_list<sql::Value> values = {});
    // Throws unless the query gives one row of one column.
    sql::Value value(std::string_view sql, std::initializer_list<sql::Value> values = {});
    int row_count(std::string_view table);
    Schema schema();

    // Inside a recorded block: its statements until now.
    SqlLog sql_so_far() const;
    // The block that ended last, also if it threw.
    SqlLog last_sql() const;

protected:
    struct SameFile {};
    SqlDatabase(SameFile, const SqlDatabase& other);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace check

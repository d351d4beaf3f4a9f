#include <check/results.hpp>
#include <check/sql_database.hpp>
#include <check/temporary_folder.hpp>
#include <sql/error.hpp>

#include <fmt/format.h>

#include <optional>
#include <set>
#include <stdexcept>

#include "text.hpp"

namespace check {

struct SqlDatabase::State {
    std::shared_ptr<TemporaryFolder> folder;
    std::string path;
    std::shared_ptr<sql::Connection> connection;
    std::optional<sql::Trace> trace;
    std::set<std::size_t> own_entries;  // positions in the trace
    std::optional<SqlLog> last;

    // Keeps the fixture's own statements out of the record while it lives.
    class Unrecorded {
    public:
        explicit Unrecorded(State& state) : state_{state}, first_{state.trace ? state.trace->size() : 0} {}
        Unrecorded(const Unrecorded&) = delete;
        Unrecorded& operator=(const Unrecorded&) = delete;
        ~Unrecorded() {
            for (std::size_t position = first_; state_.trace && position < state_.trace->size(); ++position) {
                state_.own_entries.insert(position);
            }
        }

    private:
        State& state_;
        std::size_t first_;
    };
};

SqlDatabase::Recording::Recording(SqlDatabase& database) : database_{database} {
    State& state = *database.state_;
    if (state.trace) {
        throw std::logic_error{"record() was called inside a recorded block. Use sql_so_far() there."};
    }
    state.own_entries.clear();
    state.trace.emplace(*state.connection);
    if (Results* results = Results::current()) {
        results->recording_began(database);
    }
}

SqlDatabase::Recording::~Recording() {
    State& state = *database_.state_;
    state.last = database_.sql_so_far();
    state.trace.reset();
    if (Results* results = Results::current()) {
        results->recording_ended(*state.last);
    }
}

SqlDatabase::SqlDatabase(const Options& options) : state_{std::make_unique<State>()} {
    if (options.on_file) {
        state_->folder = std::make_shared<TemporaryFolder>();
        state_->path = state_->folder->path() + "/test.db";
    }
    state_->connection = options.on_file ? open_connection() : sql::open_memory();
    execute(options.ddl);
}

SqlDatabase::SqlDatabase(SameFile, const SqlDatabase& other) : state_{std::make_unique<State>()} {
    state_->folder = other.state_->folder;
    state_->path = other.path();
    state_->connection = open_connection();
}

SqlDatabase::SqlDatabase(SqlDatabase&& other) noexcept = default;

SqlDatabase::~SqlDatabase() {
    Results* results = Results::current();
    if (!state_ || results == nullptr) {
        return;
    }
    try {
        connection().set_busy_timeout({});
        results->schema(schema());
    } catch (const sql::Error&) {
        // A test may leave its database locked or damaged. The report then goes without a diagram.
    }
}

sql::Connection& SqlDatabase::connection() const {
    return *state_->connection;
}

const std::shared_ptr<sql::Connection>& SqlDatabase::shared_connection() const {
    return state_->connection;
}

const std::string& SqlDatabase::path() const {
    if (state_->path.empty()) {
        throw std::logic_error{
            "This database is in memory. Create it with {.on_file = true} to open it twice."};
    }
    return state_->path;
}

std::shared_ptr<sql::Connection> SqlDatabase::open_connection() const {
    std::shared_ptr<sql::Connection> opened = sql::open_file(path());
    // The file lives for one test, so waiting for the disk would only make that slow.
    opened->execute_script("PRAGMA synchronous = OFF");
    return opened;
}

void SqlDatabase::execute(std::string_view script) {
    const State::Unrecorded unrecorded{*state_};
    connection().execute_script(script);
}

void SqlDatabase::execute(std::string_view sql, std::initializer_list<sql::Value> values) {
    rows(sql, values);
}

sql::Rows SqlDatabase::rows(std::string_view sql, std::initializer_list<sql::Value> values) {
    const State::Unrecorded unrecorded{*state_};
    return connection().query(sql, values);
}

sql::Value SqlDatabase::value(std::string_view sql, std::initializer_list<sql::Value> values) {
    const sql::Rows found = rows(sql, values);
    if (found.size() != 1) {
        throw sql::Error{
            fmt::format("Expected to read back 1 row, but found {}.", counted(std::ssize(found), "row")),
            sql};
    }
    if (found.front().size() != 1) {
        throw sql::Error{"value() takes a query of one column. Use rows() for several.", sql};
    }
    return found.front().front();
}

int SqlDatabase::row_count(std::string_view table) {
    return value("SELECT count(*) FROM " + sql::quote_name(table)).as_int();
}

Schema SqlDatabase::schema() {
    const State::Unrecorded unrecorded{*state_};
    return Schema{connection()};
}

SqlLog SqlDatabase::sql_so_far() const {
    if (!state_->trace) {
        throw std::logic_error{"sql_so_far() works only inside a recorded block. Use last_sql() after it."};
    }
    std::vector<sql::TraceEntry> kept;
    std::size_t position = 0;
    for (sql::TraceEntry& entry : state_->trace->entries()) {
        if (!state_->own_entries.contains(position++)) {
            kept.push_back(std::move(entry));
        }
    }
    return SqlLog{std::move(kept)};
}

SqlLog SqlDatabase::last_sql() const {
    if (!state_->last) {
        throw std::logic_error{"last_sql() was called before any record() had ended."};
    }
    return *state_->last;
}

}  // namespace check

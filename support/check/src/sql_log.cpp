#include <check/sql_log.hpp>
#include <sql/tokens.hpp>

#include "entries.hpp"
#include "listing.hpp"

namespace check {

SqlLog::SqlLog() : SqlLog{std::vector<Entry>{}} {}
SqlLog::SqlLog(std::vector<Entry> entries)
    : entries_{std::make_shared<std::vector<Entry>>(std::move(entries))} {}
SqlLog::SqlLog(const SqlLog& other) = default;
SqlLog& SqlLog::operator=(const SqlLog& other) = default;
SqlLog::~SqlLog() = default;

SqlLog SqlLog::of_script(std::string_view script) {
    std::vector<Entry> entries;
    const char* start = nullptr;
    for (const sql::Token& token : sql::tokenize(script)) {
        if (token.is(";")) {
            start = nullptr;
            continue;
        }
        if (start == nullptr) {
            start = token.text.data();
            entries.emplace_back().verb = token.is("CREATE") ? sql::Verb::create : sql::Verb::other;
        }
        entries.back().text.assign(start, token.text.data() + token.text.size());
    }
    return SqlLog{std::move(entries)};
}

const std::vector<Entry>& SqlLog::entries() const {
    return *entries_;
}

int SqlLog::count() const {
    int total = 0;
    for (const Entry& entry : entries()) {
        total += is_select_or_write(entry) ? 1 : 0;
    }
    return total;
}

std::int64_t SqlLog::rows_read() const {
    std::int64_t total = 0;
    for (const Entry& entry : entries()) {
        total += entry.verb == sql::Verb::select ? entry.rows_returned : 0;
    }
    return total;
}

std::string SqlLog::to_string() const {
    return list_statements(*this);
}

}  // namespace check

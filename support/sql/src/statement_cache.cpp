#include "statement_cache.hpp"

#include <sql/error.hpp>
#include <sql/tokens.hpp>

#include <sqlite3.h>

#include <algorithm>
#include <utility>

#include "sqlite_error.hpp"
#include "statement_text.hpp"

namespace sql {

void Finalize::operator()(sqlite3_stmt* handle) const {
    sqlite3_finalize(handle);
}

CachedStatement compile_first(sqlite3* database, std::string_view& sql) {
    if (sql.find('\0') != std::string_view::npos || !std::in_range<int>(sql.size())) {
        throw Error{"SQL text cannot hold a NUL byte or exceed 2 GB. Bind such a value to a ? instead."};
    }
    CachedStatement compiled;
    if (sql.empty()) {
        return compiled;
    }
    sqlite3_stmt* handle = nullptr;
    const char* tail = nullptr;
    if (sqlite3_prepare_v2(database, sql.data(), static_cast<int>(sql.size()), &handle, &tail) != SQLITE_OK) {
        throw_last_error(database, first_statement(sql));
    }
    compiled.handle.reset(handle);
    compiled.text.assign(sql.data(), tail);
    sql.remove_prefix(compiled.text.size());
    compiled.read_only = sqlite3_stmt_readonly(handle) != 0;
    if (!compiled.read_only) {
        const Verb verb = verb_of(compiled.text);
        compiled.changes_rows = verb == Verb::insert || verb == Verb::update || verb == Verb::remove;
    }
    return compiled;
}

CachedStatement& StatementCache::find_or_compile(std::string_view sql) {
    const auto position = find_free(sql);
    if (position == by_recency_.end()) {
        return compile(sql);
    }
    by_recency_.splice(by_recency_.begin(), by_recency_, position);
    return *position;
}

StatementCache::Position StatementCache::find_free(std::string_view sql) {
    // A program repeats a few statements, and finding one among them is quicker than hashing its text.
    constexpr int few = 8;
    auto recent = by_recency_.begin();
    for (int tried = 0; tried < few && recent != by_recency_.end(); ++tried, ++recent) {
        if (!recent->leased && recent->text == sql) {
            return recent;
        }
    }
    const auto [first, last] = by_text_.equal_range(sql);
    const auto found = std::find_if(first, last, [](const auto& entry) { return !entry.second->leased; });
    return found == last ? by_recency_.end() : found->second;
}

CachedStatement& StatementCache::compile(std::string_view sql) {
    std::string_view rest = sql;
    CachedStatement compiled = compile_first(database_, rest);
    if (!compiled.handle) {
        throw Error{"The SQL text holds no statement.", sql};
    }
    for (const Token& token : tokenize(rest)) {
        if (!token.is(";")) {
            throw Error{"The SQL text holds more than one statement. Use execute_script() for several.", sql};
        }
    }
    compiled.text = sql;
    by_recency_.push_front(std::move(compiled));
    by_text_.emplace(by_recency_.front().text, by_recency_.begin());
    return by_recency_.front();
}

void StatementCache::trim() noexcept {
    for (auto position = by_recency_.end(); overfull() && position != by_recency_.begin();) {
        if ((--position)->leased) {
            continue;
        }
        const auto [first, last] = by_text_.equal_range(position->text);
        by_text_.erase(
            std::find_if(first, last, [&](const auto& entry) { return entry.second == position; }));
        position = by_recency_.erase(position);
    }
}

}  // namespace sql

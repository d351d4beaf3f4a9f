// Keeps the most recently used statements compiled, since compiling costs several times what running does.
#pragma once

#include <cstddef>
#include <list>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>

struct sqlite3;
struct sqlite3_stmt;

namespace sql {

struct Finalize {
    void operator()(sqlite3_stmt* handle) const;
};
using StatementHandle = std::unique_ptr<sqlite3_stmt, Finalize>;

struct CachedStatement {
    std::string text;
    StatementHandle handle;
    bool read_only = false;
    bool changes_rows = false;
    bool leased = false;
};

// Compiles the first statement of `sql` and removes it from there. The handle is null if there is none.
CachedStatement compile_first(sqlite3* database, std::string_view& sql);

class StatementCache {
public:
    StatementCache(sqlite3* database, std::size_t capacity) : database_{database}, capacity_{capacity} {}

    // A statement that no lease holds.
    CachedStatement& find_or_compile(std::string_view sql);
    // Drops the least recently used statements that exceed the capacity and are not leased.
    void trim() noexcept;
    bool overfull() const { return by_recency_.size() > capacity_; }
    std::size_t size() const { return by_recency_.size(); }

private:
    using Position = std::list<CachedStatement>::iterator;

    Position find_free(std::string_view sql);
    CachedStatement& compile(std::string_view sql);

    sqlite3* database_;
    std::size_t capacity_;
    std::list<CachedStatement> by_recency_;
    std::unordered_multimap<std::string_view, Position> by_text_;
};

}  // namespace sql

// Turns SQLite's result codes into typed exceptions.
#pragma once

#include <string_view>

struct sqlite3;

namespace sql {

[[noreturn]] void throw_last_error(sqlite3* database, std::string_view statement);

}  // namespace sql

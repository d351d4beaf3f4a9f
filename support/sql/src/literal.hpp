// Reads values back from SQL text.
#pragma once

#include <sql/tokens.hpp>
#include <sql/value.hpp>

#include <optional>
#include <span>
#include <vector>

struct sqlite3_stmt;

namespace sql {

// The value of tokens such as `NULL`, `'a'` or `-` `1.5`. Empty for any other expression.
std::optional<Value> literal_value(std::span<const Token> tokens);

// SQLite shows bound values only as text, where a real has 15 digits and a string ends at a NUL.
std::vector<Value> bound_values_as_shown(sqlite3_stmt* handle);

}  // namespace sql

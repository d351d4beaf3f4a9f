// Lays a statement out for people: a clause a line, with its values in place of the `?`.
#pragma once

#include <sql/trace.hpp>

#include <cstdint>
#include <string>

namespace check {

// `brief` replaces long column lists, long IN lists and join conditions by "…".
enum class Detail : std::uint8_t { brief, full };

std::string format_statement(const sql::TraceEntry& entry, Detail detail);
// The value's literal, on one line and cut short if it is long.
std::string format_value(const sql::Value& value, Detail detail = Detail::full);

}  // namespace check

// Compares the SQL that a lesson shows with the SQL that was recorded.
#pragma once

#include <check/sql_log.hpp>

#include <string>
#include <string_view>

namespace check {

// Where the two part ways, as a phrase such as "they differ at WHERE id". Empty when they agree.
std::string pattern_difference(std::string_view pattern, const SqlLog& log);

bool shows_transaction_bounds(std::string_view pattern);

}  // namespace check

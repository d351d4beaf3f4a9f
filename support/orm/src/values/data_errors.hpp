// Turns a BadValue into a DataError that says where the value is.
#pragma once

#include <string_view>

#include "values/shape.hpp"

namespace orm::detail {

// `row` tells which row, as "id 'N-1'". It is empty where that is not known.
[[noreturn]] void refuse_stored(const BadValue& bad, std::string_view table, std::string_view column,
                                std::string_view row);
[[noreturn]] void refuse_to_store(std::string_view reason, std::string_view table, std::string_view column);

// Checks what a shape cannot know: NOT NULL and a decimal's digits.
void check_fit(const Cell& cell, const Column& column, std::string_view table);

}  // namespace orm::detail

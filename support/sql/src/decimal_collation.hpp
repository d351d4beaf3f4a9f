// The `decimal` collation: orders text such as "-10.50" as numbers, without rounding.
#pragma once

#include <string_view>

namespace sql {

// Negative, zero or positive. Text that is no decimal sorts after all decimals, by its bytes.
int compare_decimals(std::string_view left, std::string_view right);

}  // namespace sql

// Writes a specification as SQL. Every value becomes a parameter.
#pragma once

#include <string>

#include "query/field_resolver.hpp"

namespace orm::detail {

// Empty when everything matches. Appends the values to `parameters`, in the order of their placeholders.
std::string condition_sql(const Condition& condition, FieldResolver& fields, Row& parameters);

}  // namespace orm::detail

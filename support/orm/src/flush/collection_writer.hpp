// The statements that turn the stored rows of a value collection into its current elements.
#pragma once

#include <sql/connection.hpp>

#include "flush/changes.hpp"

namespace orm::detail {

void write_values(sql::Connection& connection, const CollectionChange& change);

}  // namespace orm::detail

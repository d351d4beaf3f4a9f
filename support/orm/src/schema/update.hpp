// SchemaMode::update: adds what is missing, and never drops, rebuilds or fills anything.
#pragma once

#include <string>
#include <vector>

#include "schema.hpp"

namespace sql {
class Connection;
}

namespace orm::detail {

// Runs in the caller's transaction. Returns what still differs afterwards.
std::vector<std::string> update_schema(sql::Connection& connection, const Schema& schema);

}  // namespace orm::detail

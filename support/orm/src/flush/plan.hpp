// Step 3 of a flush: puts the INSERTs and DELETEs in an order that the foreign keys allow.
#pragma once

#include "flush/changes.hpp"

namespace orm::detail {

// Otherwise the order is that of the calls to persist() and remove(). Adds any INSERT that a listed one
// needs.
void plan(Session& session, Changes& changes);

}  // namespace orm::detail

// Step 1 of a flush: follows associations to persist new children, note who holds whom, and remove orphans.
#pragma once

#include <vector>

#include "session/entry.hpp"

namespace orm::detail {

void cascade(Session& session);

// The part that persist() does at once. Returns `root` and the entities that it reached.
std::vector<Entry*> cascade_persist(Session& session, Entry& root);

}  // namespace orm::detail

// The snapshot of the starters in support/starters/: restoring from it, and refreshing it.
// Both first copy what they would overwrite to .kata/backups/.
#pragma once

#include <optional>

#include "workbook/progress.hpp"

namespace kata {

struct Replacement {
    bool changed = false;
    std::optional<fs::path> backup{};  // relative to the workbook; nothing when no file was overwritten
};

// Puts the shipped starter back and forgets the exercise's progress. Files that the learner added stay.
Replacement reset_exercise(const Workbook& workbook, const Exercise& exercise, Progress& progress);

// Takes the files now in the exercise's folder as its shipped starter.
Replacement snapshot_exercise(const Workbook& workbook, const Exercise& exercise);

}  // namespace kata

// What a NAME on the command line stands for.
#pragma once

#include <string>
#include <vector>

#include "workbook/workbook.hpp"

namespace kata {

struct Named {
    const Chapter* chapter = nullptr;
    const Exercise* exercise = nullptr;  // null when the name is a whole chapter's
};

// Takes an id, a unique exercise name, a chapter's name or number, "7.2", or a path.
// Throws Error with the nearest names when there is no such thing, or more than one.
Named resolve_name(const Workbook& workbook, const std::string& name);

// The exercises that the names stand for, each once and in the workbook's order.
Exercises select_exercises(const Workbook& workbook, const std::vector<std::string>& names);

}  // namespace kata

// What a chapter or an exercise still lacks. Each entry is a sentence that names the file.
#pragma once

#include <string>
#include <vector>

#include "workbook/workbook.hpp"

namespace kata {

// A learner's edition leaves out solutions and answer patches on purpose.
enum class Edition { full, learners };

Edition edition_of(const Workbook& workbook);

std::vector<std::string> chapter_lacks(const Workbook& workbook, const Chapter& chapter, Edition edition);
std::vector<std::string> exercise_lacks(const Workbook& workbook, const Exercise& exercise, Edition edition);

// Starters, solutions and patches whose exercise is gone, as happens after a rename.
std::vector<std::string> leftovers(const Workbook& workbook);

// Whether the exercise's folder holds anything but the shipped starter.
bool differs_from_snapshot(const Workbook& workbook, const Exercise& exercise);

}  // namespace kata

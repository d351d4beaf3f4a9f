// The first files of a new exercise or chapter, by their paths in the workbook.
// They build, but what only the author can write is left empty, so that `kata verify` asks for it.
#pragma once

#include "workbook/workbook.hpp"

namespace kata {

FileSet exercise_scaffold(const Exercise& exercise);
FileSet chapter_scaffold(const Chapter& chapter);

}  // namespace kata

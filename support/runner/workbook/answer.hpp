// An answer: an exercise's editable files as one folder had them at one moment.
// The learner's work, the solution, a submission and a patched solution are all read this way.
#pragma once

#include <string>

#include "workbook/workbook.hpp"

namespace kata {

struct Answer {
    fs::path folder{};      // as shown to the user: relative to the workbook when inside it
    FileSet files{};        // normalised, so that line ends and encodings make no difference
    std::string problem{};  // why it cannot be built, such as a missing file

    // Equal for answers with equal files.
    std::string fingerprint() const;
};

// Reads the editable files and nothing else. A relative folder is taken from the workbook's root.
Answer read_answer(const Workbook& workbook, const Exercise& exercise, const fs::path& folder);

// What is in the exercise's own folder now.
Answer learners_answer(const Workbook& workbook, const Exercise& exercise);

// The starter as shipped. Its `problem` is set when the snapshot lacks the exercise.
Answer shipped_starter(const Workbook& workbook, const Exercise& exercise);

}  // namespace kata

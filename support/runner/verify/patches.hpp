// The wrong and right answers in tests/answers/, which are patches to the solution.
#pragma once

#include <string>

#include "workbook/answer.hpp"

namespace kata {

bool is_wrong_answer(const std::string& patch_name);
bool is_right_answer(const std::string& patch_name);

// The solution with that patch applied. Its `problem` is set when the patch is at fault.
Answer patched_answer(const Workbook& workbook, const Exercise& exercise, const std::string& patch_name);

}  // namespace kata

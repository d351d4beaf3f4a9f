// The SQL of a verdict as a learner reads it in a terminal. Each function returns whole lines.
#pragma once

#include <string>

#include "review/timeline.hpp"
#include "view/style.hpp"

namespace kata {

// Each test with its recorded blocks: statements, values, rows and transaction bounds.
std::string render_sql(const Verdict& verdict, const Style& style, Repeats repeats);

// The same with the solution's beside it, or below it in a narrow terminal.
std::string render_sql_with_solution(const Verdict& verdict, const Verdict& solution, const Style& style,
                                     Repeats repeats);

// The SQL before and after.
std::string render_change(const Change& change, const Style& style);

}  // namespace kata

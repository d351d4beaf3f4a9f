// One submission's verdicts, and their stored form.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "checking/verdict.hpp"
#include "workbook/workbook.hpp"

namespace kata {

struct Grade {
    const Exercise* exercise = nullptr;
    Verdict verdict{};
};

struct GradeSheet {
    std::string submission{};
    std::vector<Grade> grades{};

    // A point for each exercise that passed. Single tests earn nothing, because a starter passes some of
    // them.
    std::size_t score() const;
    std::size_t max_score() const { return grades.size(); }
};

// How reports show a status.
struct StatusMark {
    Status status;
    const char* symbol;
    const char* meaning;
};

inline constexpr StatusMark status_marks[] = {{Status::passed, "✓", "passed"},
                                              {Status::failed, "✗", "failed"},
                                              {Status::compile_error, "B", "did not build"},
                                              {Status::crashed, "C", "crashed"},
                                              {Status::timeout, "T", "ran out of time"}};

const StatusMark& mark_of(Status status);

// A line for each test, then why the exercise did not pass.
std::string feedback(const Verdict& verdict);

// The reverse of verdict_json, with long messages cut. Throws std::exception for anything else.
Verdict verdict_from_json(const nlohmann::json& stored);

// The sheets in the files that `grade --json` wrote for the shards of one class, sorted by submission.
std::vector<GradeSheet> read_grade_sheets(const Workbook& workbook, const std::vector<std::string>& files);

}  // namespace kata

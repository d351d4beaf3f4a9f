#include "grading/grades.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"

namespace kata {
namespace {

constexpr std::size_t longest_message = 8000;

std::string stored_text(const nlohmann::json& object, const char* key) {
    const auto& text = object.at(key).get_ref<const std::string&>();
    return printable(text.size() > longest_message ? text.substr(0, longest_message) + " …" : text);
}

TestResult test_from_json(const nlohmann::json& stored) {
    TestResult test{.name = stored_text(stored, "name")};
    const std::string status = stored_text(stored, "status");
    if (status == to_string(TestStatus::passed)) {
        test.status = TestStatus::passed;
    } else if (status == to_string(TestStatus::failed)) {
        test.status = TestStatus::failed;
        test.failures.push_back({.message = stored_text(stored, "message")});
    }
    return test;
}

GradeSheet sheet_from_json(const Workbook& workbook, const nlohmann::json& stored) {
    GradeSheet sheet{.submission = stored_text(stored, "submission")};
    const Exercises& known = workbook.exercises();
    for (const auto& entry : stored.at("exercises")) {
        const std::string id = stored_text(entry, "id");
        const auto found =
            std::find_if(known.begin(), known.end(), [&](const Exercise* one) { return one->id == id; });
        if (found == known.end()) {
            throw Error{fmt::format("this workbook has no exercise {}", id)};
        }
        sheet.grades.push_back({*found, verdict_from_json(entry)});
    }
    return sheet;
}

bool have_same_exercises(const GradeSheet& one, const GradeSheet& other) {
    return std::equal(one.grades.begin(), one.grades.end(), other.grades.begin(), other.grades.end(),
                      [](const Grade& left, const Grade& right) { return left.exercise == right.exercise; });
}

void add_stored_sheets(const Workbook& workbook, const std::string& text,
                       std::map<std::string, GradeSheet>& sheets) {
    const auto stored = nlohmann::json::parse(text, nullptr, false);
    if (!stored.is_array()) {
        throw Error{"it is not what `kata grade --json` writes"};
    }
    for (const auto& entry : stored) {
        GradeSheet sheet = sheet_from_json(workbook, entry);
        if (sheets.contains(sheet.submission)) {
            throw Error{fmt::format("{} would be there twice", sheet.submission)};
        }
        if (!sheets.empty() && !have_same_exercises(sheets.begin()->second, sheet)) {
            throw Error{"it was graded on other exercises than the files before it"};
        }
        GradeSheet& place = sheets[sheet.submission];
        place = std::move(sheet);
    }
}

}  // namespace

std::size_t GradeSheet::score() const {
    return static_cast<std::size_t>(std::count_if(grades.begin(), grades.end(),
                                                  [](const Grade& grade) { return grade.verdict.passed(); }));
}

const StatusMark& mark_of(Status status) {
    return *std::find_if(std::begin(status_marks), std::end(status_marks),
                         [&](const StatusMark& mark) { return mark.status == status; });
}

std::string feedback(const Verdict& verdict) {
    std::string text;
    for (const auto& test : verdict.tests) {
        const char* symbol = test.status == TestStatus::passed ? "✓" : "✗";
        text += test.status == TestStatus::not_run ? fmt::format("- {} (not run)\n", test.name)
                                                   : fmt::format("{} {}\n", symbol, test.name);
    }
    return trim(text + "\n" + verdict.message());
}

Verdict verdict_from_json(const nlohmann::json& stored) {
    const auto status = parse_status(stored_text(stored, "status"));
    if (!status) {
        throw Error{fmt::format("'{}' is not a status", stored_text(stored, "status"))};
    }
    Verdict verdict{.status = *status, .reason = stored_text(stored, "message")};
    for (const auto& test : stored.at("tests")) {
        verdict.tests.push_back(test_from_json(test));
    }
    return verdict;
}

std::vector<GradeSheet> read_grade_sheets(const Workbook& workbook, const std::vector<std::string>& files) {
    std::map<std::string, GradeSheet> by_submission;
    for (const auto& file : files) {
        const std::string text = read_file(file);
        try {
            add_stored_sheets(workbook, text, by_submission);
        } catch (const std::exception& error) {
            throw Error{fmt::format("Cannot merge {}: {}.", file, error.what())};
        }
    }
    std::vector<GradeSheet> sheets;
    for (auto& [submission, sheet] : by_submission) {
        sheets.push_back(std::move(sheet));
    }
    return sheets;
}

}  // namespace kata

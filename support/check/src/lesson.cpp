#include <check/catch.hpp>
#include <check/lesson.hpp>
#include <check/lesson_check.hpp>

#include <cstdlib>
#include <exception>
#include <filesystem>

namespace check {

Lesson::Lesson(const char* test_source) {
    // The runner and CTest name the lesson, since a compiler may be given a relative path to the test.
    const std::filesystem::path source = test_source;
    const char* lesson = std::getenv("KATA_LESSON");
    const std::filesystem::path chapter = lesson != nullptr && *lesson != '\0'
                                              ? std::filesystem::absolute(lesson).parent_path()
                                              : std::filesystem::absolute(source).parent_path().parent_path();
    check_ = std::make_unique<LessonCheck>(chapter.string());
    check_->add_source("tests/" + source.filename().string());
}

Lesson::~Lesson() noexcept(false) {
    // A test that is cut short has failed already, and its unchecked blocks would only bury the reason.
    if (std::uncaught_exceptions() > 0) {
        return;
    }
    if (const std::string problems = check_->problems(); problems.empty()) {
        SUCCEED("The lesson's blocks and links are checked.");
    } else {
        FAIL_CHECK(problems);
    }
}

void Lesson::also_quotes(std::string_view path) {
    check_->add_source(path);
}

SqlMatcher Lesson::next_sql() {
    return check_->next_sql();
}

}  // namespace check

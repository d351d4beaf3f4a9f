// Keeps a chapter's README.md true: its C++ is in the test, its SQL was recorded, and its links lead
// somewhere.
#pragma once

#include <check/matcher.hpp>
#include <check/sql_log.hpp>

#include <memory>
#include <string>
#include <string_view>

namespace check {

class LessonCheck;

class Lesson {
public:
    // Reads the README.md above the calling test's folder.
    explicit Lesson(const char* test_source = __builtin_FILE());
    Lesson(const Lesson&) = delete;
    Lesson& operator=(const Lesson&) = delete;
    // Fails the test for a C++ block that is not in the source, an SQL block left unchecked, or a dead link.
    ~Lesson() noexcept(false);

    // Lets C++ blocks also come from this file, whose path is relative to the chapter.
    void also_quotes(std::string_view path);
    // Takes the next ```sql block: CHECK_THAT(sql, lesson.next_sql()).
    SqlMatcher next_sql();

private:
    std::unique_ptr<LessonCheck> check_;
};

}  // namespace check

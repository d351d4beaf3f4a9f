// The checks behind Lesson, apart from Catch2: each returns what is wrong instead of failing a test.
#pragma once

#include <check/matcher.hpp>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace check {

struct Markdown;

class LessonCheck {
public:
    // `chapter` is the folder of the README.md.
    explicit LessonCheck(std::string chapter);
    ~LessonCheck();

    void add_source(std::string_view path_in_chapter);
    SqlMatcher next_sql();
    // One paragraph for each fault.
    std::string problems() const;

private:
    std::string chapter_;
    std::unique_ptr<const Markdown> markdown_;
    std::vector<std::string> sources_;
    int sql_taken_through_line_ = 0;
};

}  // namespace check

// Which tests a class stumbled over most.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "grading/grades.hpp"

namespace kata {

struct CommonFailure {
    std::string exercise{};  // its label
    std::string what{};      // a test's name, or in brackets how the answer stopped
    std::size_t submissions = 0;
};

class FailureTally {
public:
    void add(const GradeSheet& sheet);

    // Commonest first, then in the order in which they were met.
    std::vector<CommonFailure> commonest(std::size_t limit) const;

private:
    void count(const Exercise& exercise, const std::string& what);

    std::vector<CommonFailure> failures_;
    std::map<std::string, std::size_t> places_;
};

}  // namespace kata

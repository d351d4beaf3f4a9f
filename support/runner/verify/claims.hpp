// The things that `kata verify` proves, each of which can be tried by itself.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "commands/context.hpp"
#include "verify/completeness.hpp"
#include "view/style.hpp"

namespace kata {

struct Finding {
    bool holds = false;
    std::string detail{};  // why not, as indented lines; if it holds, a remark on one line
};

struct Claim {
    std::string subject{};    // "7.2 cartesian_product"
    std::string statement{};  // "the starter fails a test"
    std::function<Finding()> prove{};
};

// Holds when nothing is lacking.
Claim completeness_claim(std::string subject, std::string statement, const std::vector<std::string>& lacks);

// The claims refer to their arguments, which must outlive them.
std::vector<Claim> chapter_claims(const Workbook& workbook, const Chapter& chapter, Edition edition,
                                  Checker& checker);
std::vector<Claim> exercise_claims(const Workbook& workbook, const Exercise& exercise, Edition edition,
                                   Checker& checker);
std::vector<Claim> support_claims(Context& context);

}  // namespace kata

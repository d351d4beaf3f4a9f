// What CHECK_THAT takes: a rule on a subject, which explains itself when it is broken.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace check {

class Schema;
class SqlLog;

template <class Subject>
struct Rule;

// It is compiled once for each subject. There is no `!` or `&&`, since they could not explain a failure.
template <class Subject>
class Matcher {
public:
    explicit Matcher(Rule<Subject> rule);
    Matcher(const Matcher& other);
    Matcher& operator=(const Matcher& other);
    ~Matcher();

    // The likely cause, shown as the failure's last line.
    Matcher because(std::string_view cause) const;

    bool match(const Subject& subject) const;
    // Empty when the subject obeys the rule.
    std::string failure(const Subject& subject) const;
    std::string toString() const;  // NOLINT(readability-identifier-naming): Catch2 calls it

private:
    std::shared_ptr<const Rule<Subject>> rule_;
    std::string cause_;
    mutable std::string last_failure_;
};

using SqlMatcher = Matcher<SqlLog>;
using SchemaMatcher = Matcher<Schema>;

extern template class Matcher<SqlLog>;
extern template class Matcher<Schema>;

}  // namespace check

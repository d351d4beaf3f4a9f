// Matches a text or an exception's message by a part of it. Catch2 2 and 3 name their own matcher
// differently.
#pragma once

#include <check/catch.hpp>

#include <exception>
#include <string>
#include <string_view>

namespace check {

#if KATA_CATCH_VERSION == 2
using TextMatcher = Catch::MatcherBase<std::string>;
#else
using TextMatcher = Catch::Matchers::MatcherBase<std::string>;
#endif

class Says final : public TextMatcher {
public:
    explicit Says(std::string_view part);
    Says(const Says& other);
    ~Says() override;

    bool match(const std::string& text) const override;
    bool match(const std::exception& error) const;
    std::string describe() const override;

private:
    std::string part_;
};

Says says(std::string_view part);

}  // namespace check

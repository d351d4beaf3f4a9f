// How many statements or rows a test allows: a plain number, at_most(n) or at_least(n).
#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>

namespace check {

// Takes an int and a size() alike, without a conversion warning.
struct Number {
    template <std::integral Integer>
    Number(Integer number) : value{static_cast<std::int64_t>(number)} {}
    std::int64_t value;
};

class Count {
public:
    enum class Bound : std::uint8_t { exactly, at_most, at_least };

    template <std::integral Integer>
    Count(Integer number) : Count{Bound::exactly, number} {}
    Count(Bound bound, Number number);

    bool allows(std::int64_t actual) const;
    bool is_exceeded_by(std::int64_t actual) const;
    // "no rows", "exactly 1 row", "at most 36 rows".
    std::string describe(std::string_view noun) const;

private:
    Bound bound_;
    std::int64_t number_;
};

Count at_most(Number number);
Count at_least(Number number);

}  // namespace check

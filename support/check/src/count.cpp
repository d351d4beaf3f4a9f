#include <check/count.hpp>

#include <fmt/format.h>

#include <stdexcept>

#include "text.hpp"

namespace check {

Count::Count(Bound bound, Number number) : bound_{bound}, number_{number.value} {
    if (number_ < 0) {
        throw std::invalid_argument{fmt::format("A test cannot expect a count of {}.", number_)};
    }
}

bool Count::allows(std::int64_t actual) const {
    return !is_exceeded_by(actual) && (bound_ == Bound::at_most || actual >= number_);
}

bool Count::is_exceeded_by(std::int64_t actual) const {
    return bound_ != Bound::at_least && actual > number_;
}

std::string Count::describe(std::string_view noun) const {
    if (bound_ == Bound::at_least) {
        return "at least " + counted(number_, noun);
    }
    if (number_ == 0) {
        return fmt::format("no {}s", noun);
    }
    return (bound_ == Bound::exactly ? "exactly " : "at most ") + counted(number_, noun);
}

Count at_most(Number number) {
    return {Count::Bound::at_most, number};
}

Count at_least(Number number) {
    return {Count::Bound::at_least, number};
}

}  // namespace check

#include "decimal_collation.hpp"

#include <algorithm>
#include <optional>

namespace sql {
namespace {

// Without leading or trailing zeros, so that equal numbers have equal digits.
struct DecimalDigits {
    bool negative = false;
    std::string_view whole;
    std::string_view fraction;
};

std::optional<DecimalDigits> split_decimal(std::string_view text) {
    const bool minus = text.starts_with('-');
    if (minus || text.starts_with('+')) {
        text.remove_prefix(1);
    }
    std::string_view whole = text.substr(0, text.find('.'));
    std::string_view fraction = text.substr(std::min(whole.size() + 1, text.size()));
    const auto all_digits = [](std::string_view part) {
        return std::all_of(part.begin(), part.end(), [](char c) { return c >= '0' && c <= '9'; });
    };
    if ((whole.empty() && fraction.empty()) || !all_digits(whole) || !all_digits(fraction)) {
        return std::nullopt;
    }
    whole.remove_prefix(std::min(whole.find_first_not_of('0'), whole.size()));
    while (fraction.ends_with('0')) {
        fraction.remove_suffix(1);
    }
    return DecimalDigits{minus && !(whole.empty() && fraction.empty()), whole, fraction};
}

int compare_magnitudes(const DecimalDigits& left, const DecimalDigits& right) {
    if (left.whole.size() != right.whole.size()) {
        return left.whole.size() < right.whole.size() ? -1 : 1;
    }
    const int wholes = left.whole.compare(right.whole);
    return wholes != 0 ? wholes : left.fraction.compare(right.fraction);
}

}  // namespace

int compare_decimals(std::string_view left, std::string_view right) {
    const auto first = split_decimal(left);
    const auto second = split_decimal(right);
    if (!first && !second) {
        return left.compare(right);
    }
    if (!first || !second) {
        return first ? -1 : 1;
    }
    if (first->negative != second->negative) {
        return first->negative ? -1 : 1;
    }
    return first->negative ? compare_magnitudes(*second, *first) : compare_magnitudes(*first, *second);
}

}  // namespace sql

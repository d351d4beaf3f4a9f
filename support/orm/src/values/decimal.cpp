#include <orm/decimal.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <ostream>
#include <stdexcept>

namespace orm {
namespace {

__extension__ using SignedUnits = __int128;
// Unsigned, so that a sum has room to pass 38 digits before it is checked.
__extension__ using Magnitude = unsigned __int128;

constexpr int most_decimal_digits = 38;

constexpr Magnitude ten_to_the(int exponent) {
    Magnitude power = 1;
    for (int step = 0; step < exponent; ++step) {
        power *= 10;
    }
    return power;
}

constexpr Magnitude first_too_large = ten_to_the(most_decimal_digits);

[[noreturn]] void throw_decimal_overflow() {
    throw std::overflow_error{"a decimal holds at most 38 digits"};
}

Magnitude magnitude_of(SignedUnits units) {
    return static_cast<Magnitude>(units < 0 ? -units : units);
}

SignedUnits with_sign(Magnitude magnitude, bool negative) {
    if (magnitude >= first_too_large) {
        throw_decimal_overflow();
    }
    const auto units = static_cast<SignedUnits>(magnitude);
    return negative ? -units : units;
}

Magnitude checked_product(Magnitude left, Magnitude right) {
    Magnitude product = 0;
    if (__builtin_mul_overflow(left, right, &product) || product >= 2 * first_too_large) {
        throw_decimal_overflow();
    }
    return product;
}

void require_decimal_scale(int scale) {
    if (scale < 0 || scale > most_decimal_digits) {
        throw std::invalid_argument{fmt::format("a decimal's scale is from 0 to 38, not {}", scale)};
    }
}

bool only_decimal_digits(std::string_view text) {
    return text.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace

Decimal::Decimal(std::string_view text) {
    const bool negative = text.starts_with('-');
    const std::string_view digits = text.substr(negative || text.starts_with('+') ? 1 : 0);
    const std::string_view whole = digits.substr(0, digits.find('.'));
    const std::string_view fraction = digits.substr(std::min(whole.size() + 1, digits.size()));
    if ((whole.empty() && fraction.empty()) || !only_decimal_digits(whole) ||
        !only_decimal_digits(fraction)) {
        throw std::invalid_argument{fmt::format("'{}' is not a decimal number such as -10.50", text)};
    }
    if (fraction.size() > most_decimal_digits) {
        throw_decimal_overflow();
    }
    Magnitude magnitude = 0;
    for (const std::string_view part : {whole, fraction}) {
        for (const char digit : part) {
            magnitude = checked_product(magnitude, 10) + static_cast<Magnitude>(digit - '0');
        }
    }
    units_ = with_sign(magnitude, negative);
    scale_ = static_cast<int>(fraction.size());
}

Decimal Decimal::from_units(std::int64_t units, int scale) {
    require_decimal_scale(scale);
    Decimal number;
    number.units_ = units;
    number.scale_ = scale;
    return number;
}

bool Decimal::fits(int precision, int scale) const {
    const Decimal shortest = at_scale(0);
    if (shortest.scale_ > scale || precision < scale) {
        return false;
    }
    const Magnitude whole = magnitude_of(shortest.units_) / ten_to_the(shortest.scale_);
    return whole < ten_to_the(std::min(precision - scale, most_decimal_digits));
}

Decimal Decimal::at_scale(int scale) const {
    require_decimal_scale(scale);
    Decimal number = *this;
    while (number.scale_ > scale && number.units_ % 10 == 0) {
        number.units_ /= 10;
        --number.scale_;
    }
    if (number.scale_ < scale) {
        number.units_ =
            with_sign(checked_product(magnitude_of(units_), ten_to_the(scale - scale_)), units_ < 0);
        number.scale_ = scale;
    }
    return number;
}

std::string Decimal::to_string() const {
    const auto fraction_size = static_cast<std::size_t>(scale_);
    std::string text;
    for (Magnitude rest = magnitude_of(units_); rest != 0 || text.size() <= fraction_size; rest /= 10) {
        text += static_cast<char>('0' + static_cast<int>(rest % 10));
    }
    if (fraction_size > 0) {
        text.insert(fraction_size, 1, '.');
    }
    if (units_ < 0) {
        text += '-';
    }
    std::reverse(text.begin(), text.end());
    return text;
}

Decimal Decimal::operator-() const {
    Decimal negated = *this;
    negated.units_ = -units_;
    return negated;
}

Decimal operator+(const Decimal& left, const Decimal& right) {
    Decimal sum;
    sum.scale_ = std::max(left.scale_, right.scale_);
    const Magnitude first = checked_product(magnitude_of(left.units_), ten_to_the(sum.scale_ - left.scale_));
    const Magnitude second =
        checked_product(magnitude_of(right.units_), ten_to_the(sum.scale_ - right.scale_));
    if ((left.units_ < 0) == (right.units_ < 0)) {
        sum.units_ = with_sign(first + second, left.units_ < 0);
    } else if (first > second) {
        sum.units_ = with_sign(first - second, left.units_ < 0);
    } else {
        sum.units_ = with_sign(second - first, right.units_ < 0);
    }
    return sum;
}

Decimal operator-(const Decimal& left, const Decimal& right) {
    return left + -right;
}

Decimal operator*(const Decimal& left, const Decimal& right) {
    Decimal product;
    product.scale_ = left.scale_ + right.scale_;
    if (product.scale_ > most_decimal_digits) {
        throw_decimal_overflow();
    }
    product.units_ = with_sign(checked_product(magnitude_of(left.units_), magnitude_of(right.units_)),
                               (left.units_ < 0) != (right.units_ < 0));
    return product;
}

bool operator==(const Decimal& left, const Decimal& right) {
    return std::is_eq(left <=> right);
}

std::weak_ordering operator<=>(const Decimal& left, const Decimal& right) {
    // Whole parts, then fractions: bringing both numbers to one scale could overflow.
    const auto parts = [](const Decimal& number) {
        const auto one = static_cast<SignedUnits>(ten_to_the(number.scale_));
        const auto widening = static_cast<SignedUnits>(ten_to_the(most_decimal_digits - number.scale_));
        return std::pair{number.units_ / one, number.units_ % one * widening};
    };
    return parts(left) <=> parts(right);
}

std::ostream& operator<<(std::ostream& out, const Decimal& number) {
    return out << number.to_string();
}

}  // namespace orm

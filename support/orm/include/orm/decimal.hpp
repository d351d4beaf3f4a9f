// An exact decimal number of up to 38 digits, for amounts that a double would round.
#pragma once

#include <compare>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

namespace orm {

// Bad text throws std::invalid_argument. A result of more than 38 digits throws std::overflow_error.
class Decimal {
public:
    Decimal() = default;
    explicit Decimal(std::string_view text);

    // from_units(1050, 2) is 10.50.
    static Decimal from_units(std::int64_t units, int scale = 0);

    // How many digits stand after the point, trailing zeros included.
    int scale() const { return scale_; }

    // Whether decimal(precision, scale) holds this number exactly.
    bool fits(int precision, int scale) const;

    // The same number with `scale` digits after the point, or as few more as keep it exact.
    Decimal at_scale(int scale) const;

    std::string to_string() const;

    Decimal operator-() const;
    friend Decimal operator+(const Decimal& left, const Decimal& right);
    friend Decimal operator-(const Decimal& left, const Decimal& right);
    friend Decimal operator*(const Decimal& left, const Decimal& right);

    // 10.5 equals 10.50.
    friend bool operator==(const Decimal& left, const Decimal& right);
    friend std::weak_ordering operator<=>(const Decimal& left, const Decimal& right);
    friend std::ostream& operator<<(std::ostream& out, const Decimal& number);

private:
    __extension__ using Units = __int128;

    Units units_ = 0;
    int scale_ = 0;
};

}  // namespace orm

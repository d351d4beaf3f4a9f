// One SQL value that owns its bytes: what hand-written SQL binds and gets back.
#pragma once

#include <sql/cell.hpp>

#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sql {

class Value {
public:
    Value() = default;
    Value(std::nullptr_t) {}
    Value(std::nullopt_t) {}
    template <std::signed_integral Integer>
    Value(Integer number) : kind_{Kind::integer}, integer_{number} {}
    template <std::unsigned_integral Integer>
    Value(Integer number) : kind_{Kind::integer}, integer_{to_signed(number)} {}
    Value(double number);
    Value(const char* text);
    Value(std::string_view text);
    Value(std::string text);
    Value(const Blob& blob);
    template <class T>
    Value(const std::optional<T>& maybe) : Value(maybe ? Value(*maybe) : Value()) {}
    explicit Value(const Cell& cell);

    Kind kind() const { return kind_; }
    bool is_null() const { return kind_ == Kind::null; }

    // Each throws ValueError for a value of another kind. Only as_real() converts, from an integer.
    std::int64_t as_integer() const;
    int as_int() const;
    double as_real() const;
    std::string as_text() const;
    Blob as_blob() const;

    // As above, but NULL gives an empty optional.
    std::optional<std::int64_t> as_optional_integer() const;
    std::optional<std::string> as_optional_text() const;

    // Borrows this value's bytes.
    Cell cell() const { return {.kind = kind_, .integer = integer_, .real = real_, .bytes = bytes_}; }

    // Values of different kinds differ: 1 is neither 1.0 nor '1'. NULL equals NULL.
    bool operator==(const Value& other) const;

private:
    static std::int64_t to_signed(std::uint64_t number);
    void expect(Kind kind) const;

    Kind kind_ = Kind::null;
    std::int64_t integer_ = 0;
    double real_ = 0;
    std::string bytes_;
};

using Row = std::vector<Value>;
using Rows = std::vector<Row>;

std::string to_literal(const Value& value);
std::ostream& operator<<(std::ostream& out, const Value& value);

}  // namespace sql

#include <sql/error.hpp>
#include <sql/value.hpp>

#include <fmt/format.h>

#include <array>
#include <ostream>
#include <utility>

namespace sql {

Value::Value(double number) : kind_{Kind::real}, real_{number} {}

Value::Value(const char* text) : Value(text == nullptr ? Value() : Value(std::string{text})) {}

Value::Value(std::string_view text) : kind_{Kind::text}, bytes_{text} {}

Value::Value(std::string text) : kind_{Kind::text}, bytes_{std::move(text)} {}

Value::Value(const Blob& blob)
    : kind_{Kind::blob}, bytes_{std::string_view{reinterpret_cast<const char*>(blob.data()), blob.size()}} {}

Value::Value(const Cell& cell)
    : kind_{cell.kind},
      integer_{cell.kind == Kind::integer ? cell.integer : 0},
      real_{cell.kind == Kind::real ? cell.real : 0},
      bytes_{cell.kind == Kind::text || cell.kind == Kind::blob ? cell.bytes : std::string_view{}} {}

std::int64_t Value::to_signed(std::uint64_t number) {
    if (!std::in_range<std::int64_t>(number)) {
        throw ValueError{
            fmt::format("{} is too large for SQLite, whose integers are signed 64-bit.", number)};
    }
    return static_cast<std::int64_t>(number);
}

void Value::expect(Kind kind) const {
    static constexpr std::array names{"NULL", "an integer", "a real number", "text", "a blob"};
    if (kind_ != kind) {
        throw ValueError{fmt::format("Expected {}, but the value is {}.",
                                     names.at(static_cast<std::size_t>(kind)), to_literal(*this))};
    }
}

std::int64_t Value::as_integer() const {
    expect(Kind::integer);
    return integer_;
}

int Value::as_int() const {
    if (!std::in_range<int>(as_integer())) {
        throw ValueError{fmt::format("{} does not fit an int. Use as_integer().", integer_)};
    }
    return static_cast<int>(integer_);
}

double Value::as_real() const {
    if (kind_ == Kind::integer) {
        return static_cast<double>(integer_);
    }
    expect(Kind::real);
    return real_;
}

std::string Value::as_text() const {
    expect(Kind::text);
    return bytes_;
}

Blob Value::as_blob() const {
    expect(Kind::blob);
    const auto* first = reinterpret_cast<const std::byte*>(bytes_.data());
    return {first, first + bytes_.size()};
}

std::optional<std::int64_t> Value::as_optional_integer() const {
    return is_null() ? std::nullopt : std::optional{as_integer()};
}

std::optional<std::string> Value::as_optional_text() const {
    return is_null() ? std::nullopt : std::optional{as_text()};
}

bool Value::operator==(const Value& other) const {
    return cell() == other.cell();
}

std::string to_literal(const Value& value) {
    return to_literal(value.cell());
}

std::ostream& operator<<(std::ostream& out, const Value& value) {
    return out << to_literal(value);
}

}  // namespace sql

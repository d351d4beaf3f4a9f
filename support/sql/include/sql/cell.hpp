// One SQL value that borrows its bytes: what statements bind and return without copying.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sql {

using Blob = std::vector<std::byte>;

enum class Kind : std::uint8_t { null, integer, real, text, blob };

struct Cell {
    Kind kind = Kind::null;
    std::int64_t integer = 0;
    double real = 0;
    std::string_view bytes = {};

    static constexpr Cell of_integer(std::int64_t value) { return {.kind = Kind::integer, .integer = value}; }
    static constexpr Cell of_real(double value) { return {.kind = Kind::real, .real = value}; }
    static constexpr Cell of_text(std::string_view value) { return {.kind = Kind::text, .bytes = value}; }
    static constexpr Cell of_blob(std::string_view value) { return {.kind = Kind::blob, .bytes = value}; }

    constexpr bool is_null() const { return kind == Kind::null; }
    bool operator==(const Cell&) const = default;
};

// The value as SQL would spell it: NULL, 42, 'it''s', x'00ff'.
std::string to_literal(const Cell& cell);

// A table or column name, in double quotes only when it is a keyword or not a plain word.
std::string quote_name(std::string_view name);

}  // namespace sql

#include <sql/cell.hpp>

#include <fmt/format.h>
#include <sqlite3.h>

#include <algorithm>
#include <cmath>

namespace sql {
namespace {

std::string enclose(std::string_view text, char quote) {
    std::string result{quote};
    for (const char letter : text) {
        result.append(letter == quote ? 2 : 1, letter);
    }
    return result + quote;
}

std::string real_literal(double number) {
    if (std::isinf(number)) {
        return number < 0 ? "-9e999" : "9e999";
    }
    const std::string digits = fmt::format("{}", number);
    return digits.find_first_not_of("-0123456789") == std::string::npos ? digits + ".0" : digits;
}

std::string blob_literal(std::string_view bytes) {
    std::string result = "x'";
    for (const char byte : bytes) {
        result += fmt::format("{:02x}", static_cast<unsigned char>(byte));
    }
    return result + "'";
}

// SQL text ends at a NUL, so a literal cannot hold one.
std::string text_literal(std::string_view text) {
    std::string result;
    for (auto nul = text.find('\0'); nul != std::string_view::npos; nul = text.find('\0')) {
        result += enclose(text.substr(0, nul), '\'') + "||char(0)||";
        text.remove_prefix(nul + 1);
    }
    return result + enclose(text, '\'');
}

bool is_plain_word(std::string_view name) {
    const auto is_letter = [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    };
    return !name.empty() && is_letter(name.front()) && std::all_of(name.begin(), name.end(), [&](char c) {
        return is_letter(c) || (c >= '0' && c <= '9');
    });
}

}  // namespace

std::string to_literal(const Cell& cell) {
    switch (cell.kind) {
        case Kind::integer:
            return std::to_string(cell.integer);
        case Kind::real:
            return real_literal(cell.real);
        case Kind::text:
            return text_literal(cell.bytes);
        case Kind::blob:
            return blob_literal(cell.bytes);
        case Kind::null:
            break;
    }
    return "NULL";
}

std::string quote_name(std::string_view name) {
    if (is_plain_word(name) && sqlite3_keyword_check(name.data(), static_cast<int>(name.size())) == 0) {
        return std::string{name};
    }
    return enclose(name, '"');
}

}  // namespace sql

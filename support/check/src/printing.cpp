#include <check/printing.hpp>

#include <fmt/format.h>

#include "statement_format.hpp"
#include "text.hpp"

namespace check {

std::string describe_address(const void* object) {
    return object == nullptr ? "nullptr" : fmt::format("the object at {}", object);
}

}  // namespace check

namespace Catch {

std::string StringMaker<sql::Value>::convert(const sql::Value& value) {
    return check::format_value(value);
}

std::string StringMaker<sql::Row>::convert(const sql::Row& row) {
    std::string text;
    for (const sql::Value& value : row) {
        text += (text.empty() ? "" : ", ") + check::format_value(value);
    }
    return "(" + text + ")";
}

std::string StringMaker<sql::Rows>::convert(const sql::Rows& rows) {
    constexpr std::size_t most_shown = 20;
    std::string text;
    for (std::size_t i = 0; i < rows.size() && i < most_shown; ++i) {
        text += (i == 0 ? "" : "\n") + StringMaker<sql::Row>::convert(rows[i]);
    }
    if (rows.size() > most_shown) {
        text += fmt::format("\n… {} more", rows.size() - most_shown);
    }
    return rows.empty() ? "no rows" : text;
}

// The matcher's own explanation follows these two, with the details.
std::string StringMaker<check::SqlLog>::convert(const check::SqlLog& /*log*/) {
    return "the SQL";
}

std::string StringMaker<check::Schema>::convert(const check::Schema& /*schema*/) {
    return "the schema";
}

}  // namespace Catch

#include "entries.hpp"

#include <check/names.hpp>
#include <sql/tokens.hpp>

namespace check {
namespace {

std::string upper_case(std::string_view text) {
    std::string result{text};
    for (char& letter : result) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return result;
}

}  // namespace

bool is_select_or_write(const Entry& entry) {
    return entry.verb == sql::Verb::select || entry.is_write();
}

bool is_transaction_bound(const Entry& entry) {
    return entry.verb == sql::Verb::begin || entry.verb == sql::Verb::commit ||
           entry.verb == sql::Verb::rollback;
}

bool is_schema_change(const Entry& entry) {
    return entry.verb == sql::Verb::create || entry.verb == sql::Verb::alter || entry.verb == sql::Verb::drop;
}

bool touches_table(const Entry& entry, std::string_view table) {
    return table.empty() || Names{entry.tables}.contains(table);
}

bool targets_table(const Entry& entry, std::string_view table) {
    return table.empty() || sql::same_name(entry.target, table);
}

std::string keyword_of(sql::Verb verb) {
    return upper_case(sql::to_string(verb));
}

std::string shape_of(const Entry& entry) {
    std::string shape;
    for (const sql::Token& token : sql::tokenize(entry.text)) {
        const bool is_value = token.is_literal() || token.kind == sql::TokenKind::parameter;
        shape.append(is_value ? "?" : upper_case(token.unquoted())).append(" ");
    }
    return shape;
}

}  // namespace check

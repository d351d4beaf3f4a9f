#include "declared_type.hpp"

#include <sql/tokens.hpp>

#include <charconv>

#include "name_list.hpp"

namespace orm::detail {

DeclaredType::DeclaredType(std::string_view declaration) {
    const NameList constraint_starts{"as",  "check", "collate", "constraint", "default", "generated",
                                     "not", "null",  "primary", "references", "unique"};
    for (const sql::Token& token : sql::tokenize(declaration)) {
        if (lists_name(constraint_starts, token.text)) {
            break;
        }
        if (token.kind == sql::TokenKind::number) {
            std::from_chars(token.text.data(), token.text.data() + token.text.size(),
                            arguments_.emplace_back());
        } else if (token.is_name()) {
            name_ += token.unquoted();
        }
    }
    for (char& letter : name_) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
}

// SQLite's own rules, in its order.
DeclaredType::Affinity DeclaredType::affinity() const {
    if (mentions("int")) {
        return Affinity::integer;
    }
    if (mentions("char") || mentions("clob") || mentions("text")) {
        return Affinity::text;
    }
    if (mentions("blob") || name_.empty()) {
        return Affinity::blob;
    }
    return mentions("real") || mentions("floa") || mentions("doub") ? Affinity::real : Affinity::numeric;
}

bool DeclaredType::stores(Scalar type) const {
    if (name_.empty()) {
        return true;  // a column without a type converts nothing
    }
    const bool is_text = affinity() == Affinity::text;
    switch (type) {
        case Scalar::boolean:
        case Scalar::integer:
            return affinity() == Affinity::integer || mentions("bool") || mentions("num") ||
                   name_ == "decimal";
        case Scalar::real:
            return affinity() == Affinity::real;
        case Scalar::text:
        case Scalar::decimal:
            return is_text;
        case Scalar::blob:
            return affinity() == Affinity::blob || mentions("binary") || name_ == "bytea";
        case Scalar::date:
            return is_text || name_ == "date";
        case Scalar::time:
            return is_text || name_ == "time";
        case Scalar::timestamp:
            return is_text || name_ == "datetime" || name_ == "timestamp";
        case Scalar::none:
            break;
    }
    return false;
}

}  // namespace orm::detail

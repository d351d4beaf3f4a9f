#include "mapping/column_settings.hpp"

#include <algorithm>

#include "mapping/layout.hpp"
#include "mapping/mapping_error.hpp"

namespace orm::detail {
namespace {

void name_columns(const MemberDeclaration& member, const std::string& place, std::vector<Column>& columns) {
    if (!member.column.empty()) {
        if (columns.size() != 1) {
            reject(place, "has the columns {}, so it cannot take the one name {}. Use rename() or prefix().",
                   fmt::join(names_of(columns), ", "), member.column);
        }
        columns[0].name = member.column;
    }
    const std::vector<std::string> original = names_of(columns);
    for (Column& column : columns) {
        column.name.insert(0, member.prefix);
    }
    for (const auto& [from, to] : member.renames) {
        if (std::count(original.begin(), original.end(), from) != 1) {
            reject(place, "cannot rename {}, which must be exactly one of its columns: {}.", from,
                   fmt::join(original, ", "));
        }
        const auto index = std::find(original.begin(), original.end(), from) - original.begin();
        columns[static_cast<std::size_t>(index)].name = to;
    }
}

void apply_options(const MemberDeclaration& member, const std::string& place, std::vector<Column>& columns) {
    const ColumnOptions& own = member.options;
    const auto has = [&](Scalar type) {
        return std::any_of(columns.begin(), columns.end(),
                           [&](const Column& column) { return column.type == type; });
    };
    if ((own.length || own.large) && !has(Scalar::text) && !has(Scalar::blob)) {
        reject(place, "is not stored as text or bytes. Remove length() and lob().");
    }
    if (own.length && *own.length < 1) {
        reject(place, "has the length {}. Make it at least 1.", *own.length);
    }
    constexpr int most_digits = 38;
    if (own.precision && (!has(Scalar::decimal) || own.scale < 0 || *own.precision < std::max(1, own.scale) ||
                          *own.precision > most_digits)) {
        reject(place,
               "cannot have precision({}, {}). It needs an orm::Decimal, and 0 <= scale <= digits <= {}.",
               *own.precision, own.scale, most_digits);
    }
    if (own.unique || !own.definition.empty()) {
        if (columns.size() != 1) {
            reject(place,
                   "has several columns, and unique() and definition() suit one. For a constraint on "
                   "them all, call unique(name, columns) on the entity.");
        }
        columns[0].unique = columns[0].unique || own.unique;
        columns[0].definition = own.definition.empty() ? columns[0].definition : own.definition;
    }
}

}  // namespace

void apply_column_settings(const MemberDeclaration& member, const std::string& place,
                           std::vector<Column>& columns) {
    name_columns(member, place, columns);
    apply_options(member, place, columns);
}

}  // namespace orm::detail

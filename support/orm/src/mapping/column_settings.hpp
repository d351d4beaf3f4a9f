// Applies the settings that concern a member's finished columns: their names, and constraints on them.
#pragma once

#include <orm/detail/declarations.hpp>

#include <string>
#include <vector>

#include "schema/schema.hpp"

namespace orm::detail {

// Throws MappingError, naming `place`, for a setting that does not suit these columns.
void apply_column_settings(const MemberDeclaration& member, const std::string& place,
                           std::vector<Column>& columns);

}  // namespace orm::detail

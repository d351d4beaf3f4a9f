// Works out which columns a value needs, and the shape that fills them.
#pragma once

#include <orm/detail/declarations.hpp>

#include <string>
#include <vector>

#include "schema/schema.hpp"
#include "values/shape.hpp"

namespace orm::detail {

struct Layout {
    ShapePointer shape;
    std::vector<Column> columns;
};

// `converters` are the model's. Throws MappingError.
Layout lay_out(const MemberDeclaration& member, const std::vector<ConverterPointer>& converters);

// For a value that is no member of anything, such as a parameter. `place` names it in errors.
Layout lay_out(const TypeInfo& type, const std::string& column, const std::string& place,
               const std::vector<ConverterPointer>& converters);

std::vector<std::string> names_of(const std::vector<Column>& columns);

}  // namespace orm::detail

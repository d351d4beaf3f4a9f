#include <fmt/format.h>
#include <orm/converter.hpp>
#include <orm/errors.hpp>

#include "values/names.hpp"
#include "values/shape.hpp"

namespace orm::detail {

ConverterPointer own(const AnyConverter* converter) {
    return ConverterPointer{converter};
}

EnumNames::EnumNames(const TypeInfo& type) : AnyConverter(*type.id, type_info<std::string>), type_(type) {}

void EnumNames::add(const void* enumerator, std::string_view name) {
    const std::string bytes{static_cast<const char*>(enumerator), type_.scalar.size};
    for (const auto& [known_bytes, known_name] : names_by_bytes_) {
        if (known_bytes == bytes || known_name == name) {
            throw MappingError(
                fmt::format("by_name() for {} repeats an enumerator or a name, at '{}' and '{}'. "
                            "List each enumerator once, with a name of its own.",
                            name_of(value_type), known_name, name));
        }
    }
    names_by_bytes_.emplace_back(bytes, name);
}

void EnumNames::to_column(const void* value, Sink stored) const {
    const std::string_view wanted{static_cast<const char*>(value), type_.scalar.size};
    for (const auto& [bytes, name] : names_by_bytes_) {
        if (bytes == wanted) {
            std::string text = name;
            return stored(&text);
        }
    }
    throw BadValue(fmt::format("enumerator {} of {} has no name; add it to by_name()",
                               integer_at(type_.scalar, value), name_of(value_type)));
}

void EnumNames::from_column(const void* stored, Sink value) const {
    for (const auto& [bytes, name] : names_by_bytes_) {
        if (name == *static_cast<const std::string*>(stored)) {
            return type_.with_blank([&, source = bytes.data()](void* enumerator) {
                std::memcpy(enumerator, source, type_.scalar.size);
                value(enumerator);
            });
        }
    }
    throw BadValue(fmt::format("no enumerator of {} has this name", name_of(value_type)));
}

}  // namespace orm::detail

// A column type as someone wrote it for SQLite, such as VARCHAR(10), and what such a column can store.
#pragma once

#include <orm/detail/scalar_info.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace orm::detail {

class DeclaredType {
public:
    // Ignores constraints after the type.
    explicit DeclaredType(std::string_view declaration);

    // Whether the column is meant for such values, and gives each back unchanged.
    bool stores(Scalar type) const;

    bool has_name_of(const DeclaredType& other) const { return name_ == other.name_; }
    const std::vector<std::int64_t>& arguments() const { return arguments_; }

private:
    enum class Affinity { integer, text, blob, real, numeric };

    Affinity affinity() const;
    bool mentions(std::string_view part) const { return name_.find(part) != std::string::npos; }

    std::string name_;  // in lower case, without spaces
    std::vector<std::int64_t> arguments_;
};

}  // namespace orm::detail

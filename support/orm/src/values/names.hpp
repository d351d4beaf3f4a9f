// The names of C++ types and members, for messages and for default table and column names.
#pragma once

#include <orm/detail/member_info.hpp>

#include <string>
#include <string_view>
#include <typeinfo>

namespace orm::detail {

// Without namespaces, except std and orm: Order, std::optional<Money>.
std::string name_of(const std::type_info& type);

// Order::total_amounts_
std::string name_of(const MemberInfo& member);

// total_amounts
std::string column_name_of(const MemberInfo& member);

std::string snake_case(std::string_view pascal_case);

}  // namespace orm::detail

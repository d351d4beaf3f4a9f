// How every check of a mapping fails: with the place first, then the fault and the cure.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <orm/errors.hpp>

#include <string_view>
#include <utility>

namespace orm::detail {

template <class... Arguments>
[[noreturn]] void reject(std::string_view place, fmt::format_string<Arguments...> fault,
                         Arguments&&... arguments) {
    throw MappingError(
        fmt::format("{} {}", place, fmt::format(fault, std::forward<Arguments>(arguments)...)));
}

}  // namespace orm::detail

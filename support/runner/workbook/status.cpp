#include "workbook/status.hpp"

#include <iterator>

namespace kata {
namespace {

constexpr std::string_view status_names[] = {"passed", "failed", "compile_error", "crashed", "timeout"};

}  // namespace

std::string to_string(Status status) {
    return std::string{status_names[static_cast<std::size_t>(status)]};
}

std::optional<Status> parse_status(std::string_view text) {
    for (std::size_t index = 0; index < std::size(status_names); ++index) {
        if (status_names[index] == text) {
            return static_cast<Status>(index);
        }
    }
    return std::nullopt;
}

}  // namespace kata

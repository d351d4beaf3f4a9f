// How checking an answer came out.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace kata {

enum class Status { passed, failed, compile_error, crashed, timeout };

// The spelling in JSON and in the progress file.
std::string to_string(Status status);
std::optional<Status> parse_status(std::string_view text);

}  // namespace kata

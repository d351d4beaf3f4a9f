// Lessons, tasks and hints for reading in a terminal.
#pragma once

#include <string>
#include <string_view>

#include "view/style.hpp"

namespace kata {

// Wraps prose to the width, indents code, lines up tables and drops comments.
// Links become paths from the workbook's root, given the page's `folder` there.
std::string render_markdown(std::string_view page, const Style& style, const fs::path& folder = {});

}  // namespace kata

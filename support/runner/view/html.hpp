// What the runner's HTML pages share. Text goes into them through escape_markup.
#pragma once

#include <string>
#include <string_view>

#include "view/verdict_formats.hpp"

namespace kata {

// A whole page that loads nothing and runs no script, light or dark as the reader prefers. The title is text.
// `css` may use the colours --page, --card, --line, --text, --muted, --accent, --good, --bad and --warn,
// and `body` the classes card, muted, and badge with good, bad or warn.
std::string html_page(std::string_view title, std::string_view css, std::string_view body);

}  // namespace kata

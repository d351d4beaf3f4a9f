// Text as editors save it and as programs print it, turned into plain UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace kata {

// UTF-8 with \n line ends and no byte-order mark. UTF-16, UTF-32 and CP949 are converted.
// Bytes of another code page are kept: in a comment they do no harm.
std::string normalise_text(std::string bytes);

// Safe for a terminal, JSON and XML: invalid bytes and control characters but \n and \t become U+FFFD.
std::string printable(std::string_view bytes);

}  // namespace kata

// The build's verdict on files that must compile without the mapper.
#pragma once

#include <string>

namespace check {

// The compiler's diagnostics, or nothing when every isolated file compiled. Throws when there is no report.
std::string isolation_errors();

}  // namespace check

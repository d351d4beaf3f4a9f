// How much an answer may use before it is stopped.
#pragma once

#include "base/process.hpp"

namespace kata {

struct Limits {
    ProcessLimits test{.seconds = 10, .memory_mib = 1024, .output_mib = 1, .file_mib = 64};
    ProcessLimits compiler{.seconds = 60, .memory_mib = 4096, .output_mib = 4, .file_mib = 256};
};

}  // namespace kata

// The runner's CMake build folder, which holds the support libraries and the precompiled headers.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/process.hpp"
#include "checking/toolchain.hpp"

namespace kata {

class SupportBuild {
public:
    using StepListener = std::function<void(std::size_t done, std::size_t total)>;

    SupportBuild(fs::path root, fs::path folder) : root_{std::move(root)}, folder_{std::move(folder)} {}

    // Builds what answers need, unless support/ is as it was at the last build. Throws Error when that fails.
    Toolchain prepare_toolchain(const StepListener& on_step, const Cancellation& cancellation = {}) const;

    // Configures the folder if need be, and builds as many of the CMake targets as can be built.
    ProcessResult build(const std::vector<std::string>& targets, const StepListener& on_step,
                        const Cancellation& cancellation = {}) const;

private:
    std::string sources_stamp() const;
    bool is_configured() const;

    fs::path root_;
    fs::path folder_;
};

// The errors in a failed build's output, without its progress lines and commands.
std::string build_errors(const std::string& output);

}  // namespace kata

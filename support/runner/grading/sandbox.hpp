// Runs the compiler and the tests of a submission under bubblewrap.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/process.hpp"
#include "checking/toolchain.hpp"

namespace kata {

// Inside there is no network, no other process and none of the runner's environment. The system's programs,
// libraries and headers and the toolchain can be read, and only the process's own folder can be written.
class Sandbox {
public:
    // The secrets stay out of sight even if they lie among the system's folders.
    Sandbox(Toolchain toolchain, const std::vector<fs::path>& secrets);

    Process wrap(Process process) const;

    // Why bubblewrap does not work here, if it does not.
    std::optional<std::string> obstacle() const;

    // Builds and runs an empty program, and throws Error if that fails: every answer would get the blame.
    void require_working_toolchain(const fs::path& scratch_parent) const;

private:
    void show(const fs::path& path);
    void show_prefix(const fs::path& prefix);
    void show_toolchain();
    bool is_visible(const fs::path& path) const;

    Toolchain toolchain_;
    std::vector<std::string> mounts_;
    std::vector<fs::path> shown_;
    std::vector<fs::path> covered_;
};

}  // namespace kata

// Builds one test program in a scratch folder of its own.
#pragma once

#include <atomic>
#include <optional>
#include <string>

#include "checking/program.hpp"
#include "checking/verdict.hpp"
#include "checking/workshop.hpp"

namespace kata {

enum class BuildMode { quick, debuggable };

// The sources are copies, so a save during the build cannot mix two versions of an answer.
class Build {
public:
    Build(Workshop& workshop, Program program, BuildMode mode, Cancellation cancellation);

    // Compiles what the cache lacks and links. Returns a verdict only when that fails.
    std::optional<Verdict> make();

    // How to start the program once it is made.
    Process test_process() const;
    const fs::path& folder() const { return scratch_.path(); }

    // False when the result depends on a file from elsewhere, whose changes no key would notice.
    bool is_self_contained() const { return self_contained_ && program_.lesson.empty(); }

private:
    ProcessResult compile(std::size_t index);
    std::vector<std::string> options_for(const Unit& unit) const;
    std::optional<std::vector<std::string>> included_files(const std::string& dependency_file) const;
    ProcessResult link();
    ProcessResult run_tool(std::vector<std::string> arguments, const ProcessLimits& limits);
    Verdict failed_build(const std::vector<ProcessResult>& failures) const;

    Workshop& workshop_;
    Program program_;
    BuildMode mode_;
    Cancellation cancellation_;
    TemporaryFolder scratch_;
    std::atomic<bool> self_contained_{true};
};

}  // namespace kata

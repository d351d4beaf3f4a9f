#include "checking/build.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "checking/diagnostics.hpp"
#include "checking/object_cache.hpp"

namespace kata {
namespace {

constexpr const char* isolation_report = "isolation.txt";
constexpr std::size_t kept_compiler_output = 256 * 1024;

std::string object_name(std::size_t index) {
    return std::to_string(index) + ".o";
}

// The limits hit the compiler proper, and its driver reports that in words.
bool ran_out_of_time(const ProcessResult& tool) {
    return tool.ending == Ending::out_of_time || contains(tool.output, "CPU time limit exceeded");
}

bool ran_out_of_memory(const ProcessResult& tool) {
    return contains(tool.output, "out of memory") || contains(tool.output, "memory exhausted");
}

}  // namespace

Build::Build(Workshop& workshop, Program program, BuildMode mode, Cancellation cancellation)
    : workshop_{workshop},
      program_{std::move(program)},
      mode_{mode},
      cancellation_{std::move(cancellation)},
      scratch_{workshop.cache().scratch_folder()} {
    write_files(folder(), program_.files);
}

std::optional<Verdict> Build::make() {
    const auto& units = program_.units;
    std::vector<ProcessResult> results(units.size());
    run_in_parallel(units.size(), units.size(), [&](std::size_t index) { results[index] = compile(index); });

    std::vector<ProcessResult> failures;
    std::optional<std::string> isolation;
    for (std::size_t index = 0; index < units.size(); ++index) {
        const ProcessResult& result = results[index];
        if (units[index].kind == UnitKind::isolated) {
            isolation = isolation.value_or("") + (result.succeeded() ? "" : result.output + "\n");
            self_contained_ = self_contained_ && result.ending == Ending::exited;
        } else if (!result.succeeded()) {
            failures.push_back(result);
        }
    }
    if (!failures.empty()) {
        if (!results.front().succeeded()) {  // the test's errors mostly repeat the answer's, so they go last
            std::rotate(failures.begin(), failures.begin() + 1, failures.end());
        }
        return failed_build(failures);
    }
    if (isolation) {
        write_file(folder() / isolation_report, *isolation);
    }
    if (const ProcessResult linked = link(); !linked.succeeded()) {
        return failed_build({linked});
    }
    return std::nullopt;
}

Process Build::test_process() const {
    Process process{
        .arguments = {"./test"}, .directory = folder(), .limits = workshop_.options().limits.test};
    if (!program_.lesson.empty()) {
        process.environment["KATA_LESSON"] = program_.lesson;
    }
    if (fs::exists(folder() / isolation_report)) {
        process.environment["KATA_ISOLATION_REPORT"] = folder() / isolation_report;
    }
    return process;
}

ProcessResult Build::compile(std::size_t index) {
    const Unit& unit = program_.units[index];
    const std::string object = object_name(index);
    std::vector<std::string> arguments = options_for(unit);

    ObjectCache objects{workshop_.cache()};
    const auto key =
        ObjectCache::source_key(program_, unit, workshop_.toolchain().compile_id + join(arguments, "\n"));
    const auto mutex = workshop_.mutex_for(key);
    const std::scoped_lock lock{*mutex};
    if (const auto cached = objects.find(key, program_)) {
        write_file(folder() / object, *cached);
        return {};
    }

    const std::string dependency_file = object + ".d";
    arguments.insert(arguments.end(), {"-MD", "-MF", dependency_file, "-MT", object, unit.source});
    if (unit.kind != UnitKind::isolated) {
        arguments.insert(arguments.end(), {"-c", "-o", object});
    }
    ProcessResult result = run_tool(std::move(arguments), workshop_.options().limits.compiler);
    if (result.succeeded()) {
        if (const auto included = included_files(dependency_file)) {
            objects.store(key, program_, *included,
                          unit.kind == UnitKind::isolated ? "compiles" : read_file(folder() / object));
        } else {
            self_contained_ = false;
        }
    }
    return result;
}

std::vector<std::string> Build::options_for(const Unit& unit) const {
    const Toolchain& toolchain = workshop_.toolchain();
    auto options = compiler_arguments(toolchain, program_.include_dirs, unit.kind);
    const std::string& header = unit.kind == UnitKind::test ? toolchain.test_header : toolchain.answer_header;
    if (unit.kind == UnitKind::isolated) {
        options.insert(options.end(), {"-fsyntax-only", "-w", "-x", "c++"});
    } else if (!header.empty()) {
        options.insert(options.end(), {"-include", header});
    }
    if (mode_ == BuildMode::debuggable) {
        options.emplace_back("-g");
    }
    return options;
}

// The program's own files among those included. Nothing when one is neither its own nor the toolchain's.
std::optional<std::vector<std::string>> Build::included_files(const std::string& dependency_file) const {
    const Toolchain& toolchain = workshop_.toolchain();
    std::vector<std::string> known_folders = toolchain.system_include_dirs;
    for (const auto& path : toolchain.needed_paths()) {
        known_folders.push_back(path);
    }
    std::vector<std::string> own;
    for (const auto& file : parse_dependencies(read_file(folder() / dependency_file))) {
        if (program_.files.contains(file)) {
            own.push_back(file);
        } else if (std::none_of(known_folders.begin(), known_folders.end(),
                                [&](const std::string& known) { return file.starts_with(known + "/"); })) {
            return std::nullopt;
        }
    }
    return own;
}

ProcessResult Build::link() {
    const Toolchain& toolchain = workshop_.toolchain();
    std::vector<std::string> arguments{toolchain.compiler, "-o", "test"};
    arguments.insert(arguments.end(), toolchain.link_options.begin(), toolchain.link_options.end());
    for (std::size_t index = 0; index < program_.units.size(); ++index) {
        if (program_.units[index].kind != UnitKind::isolated) {
            arguments.push_back(object_name(index));
        }
    }
    arguments.insert(arguments.end(), toolchain.libraries.begin(), toolchain.libraries.end());

    // The fast linkers reserve address space for each core. The limit on file size bounds their input.
    ProcessLimits limits = workshop_.options().limits.compiler;
    limits.memory_mib = 0;
    return run_tool(std::move(arguments), limits);
}

ProcessResult Build::run_tool(std::vector<std::string> arguments, const ProcessLimits& limits) {
    // Diagnostics are parsed, so they must not be translated.
    return workshop_.run({.arguments = std::move(arguments),
                          .directory = folder(),
                          .environment = {{"LC_ALL", "C"}},
                          .limits = limits},
                         cancellation_);
}

Verdict Build::failed_build(const std::vector<ProcessResult>& failures) const {
    const ProcessLimits& limits = workshop_.options().limits.compiler;
    Verdict verdict{.status = Status::compile_error};
    for (const auto& failure : failures) {
        verdict.compiler_output +=
            printable(std::string_view{failure.output}.substr(0, kept_compiler_output));
    }
    if (std::any_of(failures.begin(), failures.end(), ran_out_of_time)) {
        verdict.status = Status::timeout;
        verdict.reason = fmt::format("The compiler was stopped at its time limit of {}.",
                                     count_of(static_cast<std::size_t>(limits.seconds), "second"));
        return verdict;
    }
    verdict.compile_error =
        first_compile_error(verdict.compiler_output, program_.files, program_.answer_folder);
    if (!verdict.compile_error) {
        verdict.compile_error = first_link_error(verdict.compiler_output);
    }
    if (!verdict.compile_error) {
        verdict.reason =
            std::any_of(failures.begin(), failures.end(), ran_out_of_memory)
                ? fmt::format("The compiler ran out of memory: its limit is {} MiB.", limits.memory_mib)
                : trim("The build failed.\n" + first_lines(verdict.compiler_output, 10));
    }
    return verdict;
}

}  // namespace kata

#include "checking/checker.hpp"

#include <fmt/format.h>

#include <chrono>

#include "base/digest.hpp"
#include "base/encoding.hpp"
#include "base/text.hpp"
#include "checking/build.hpp"
#include "checking/test_report.hpp"

namespace kata {
namespace {

// A run that finished by itself is kept as "STATUS LENGTH\n", its output, and its events.
std::string pack_run(const ProcessResult& run, const std::string& events) {
    return fmt::format("{} {}\n{}{}", run.code, run.output.size(), run.output, events);
}

std::optional<Verdict> judge_packed_run(const std::string& packed, const ProcessLimits& limits) {
    const auto body = packed.find('\n') + 1;
    const auto header = split(trim(packed.substr(0, body)), ' ');
    if (header.size() != 2 || !parse_int(header[0]) || !parse_int(header[1])) {
        return std::nullopt;
    }
    const ProcessResult run{.code = *parse_int(header[0]),
                            .output = packed.substr(body, static_cast<std::size_t>(*parse_int(header[1])))};
    Verdict verdict = judge_run(std::string_view{packed}.substr(body + run.output.size()), run, limits);
    return verdict.status == Status::crashed ? std::nullopt
                                             : std::optional{std::move(verdict)};  // cut short on disk
}

// The answer was built in the learner's place, but messages must point at its own folder.
void point_at_answer(Verdict& verdict, const Exercise& exercise, const Answer& answer) {
    const auto move = [&](std::string& text) {
        text = replace_all(std::move(text), exercise.folder().string() + "/",
                           printable(answer.folder.string()) + "/");
    };
    move(verdict.compiler_output);
    if (verdict.compile_error) {
        move(verdict.compile_error->file);
    }
}

void explain_missing_header(CompileError& error, const Exercise& exercise) {
    if (contains(error.message, "No such file") || contains(error.message, "file not found")) {
        error.notes.push_back("Of the answer's folder, only these files are used: " +
                              join(exercise.files, ", "));
    }
}

}  // namespace

Verdict Checker::check(const Exercise& exercise, const Answer& answer, const Cancellation& cancellation) {
    if (!answer.problem.empty()) {
        return {.status = Status::compile_error, .reason = answer.problem};
    }
    if (!fs::exists(workbook_.root() / exercise.test_file())) {
        return {.status = Status::compile_error, .reason = exercise.test_file().string() + " is missing."};
    }
    Verdict verdict = check(exercise_program(workbook_, exercise, answer), cancellation);
    point_at_answer(verdict, exercise, answer);
    if (verdict.compile_error) {
        explain_missing_header(*verdict.compile_error, exercise);
    }
    return verdict;
}

Verdict Checker::check_lesson(const Chapter& chapter, const Cancellation& cancellation) {
    return check(lesson_program(workbook_, chapter), cancellation);
}

Verdict Checker::check(Program program, const Cancellation& cancellation) {
    const auto start = std::chrono::steady_clock::now();
    const CheckOptions& options = workshop_.options();
    const ProcessLimits& limits = options.limits.test;
    const std::string conditions =
        fmt::format("{} {} {} {} {}", limits.seconds, limits.memory_mib, limits.output_mib, limits.file_mib,
                    static_cast<bool>(options.wrap));
    const std::string key =
        Digest{}.add(workshop_.toolchain().link_id).add(program.fingerprint()).add(conditions).hex() + ".run";

    const auto mutex = workshop_.mutex_for(key);
    const std::scoped_lock lock{*mutex};
    const auto packed = options.reuse_verdicts ? workshop_.cache().find(key) : std::nullopt;
    auto verdict = packed ? judge_packed_run(*packed, limits) : std::nullopt;
    if (!verdict) {
        verdict = build_and_run(std::move(program), key, cancellation);
    }
    verdict->seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return std::move(*verdict);
}

Verdict Checker::build_and_run(Program program, const std::string& key, const Cancellation& cancellation) {
    Build build{workshop_, std::move(program), BuildMode::quick, cancellation};
    if (auto failure = build.make()) {
        return std::move(*failure);
    }

    // Catch2's own report is dropped, which leaves only what the answer prints.
    const fs::path events_file = build.folder() / "events.jsonl";
    Process process = build.test_process();
    process.arguments.insert(process.arguments.end(), {"--out", "/dev/null"});
    process.environment["KATA_RESULTS"] = events_file;
    const ProcessResult run = workshop_.run(process, cancellation);

    const std::string events = fs::is_symlink(events_file) ? "" : try_read_file(events_file).value_or("");
    Verdict verdict = judge_run(events, run, process.limits);
    // A crash or a timeout may have been the machine's doing, so those are tried afresh.
    if (build.is_self_contained() && (verdict.passed() || verdict.status == Status::failed)) {
        workshop_.cache().store(key, pack_run(run, events));
    }
    return verdict;
}

}  // namespace kata

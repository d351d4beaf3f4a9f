#include "grading/grader.hpp"

#include <fmt/format.h>

#include <mutex>
#include <set>

#include "base/digest.hpp"
#include "base/error.hpp"
#include "view/console.hpp"
#include "view/verdict_formats.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace kata {
namespace {

constexpr const char* journal_version = "1";

// Each class or shard has a journal of its own, so that one can finish while another runs.
std::string journal_name(const std::vector<Submission>& submissions) {
    Digest digest;
    for (const auto& submission : submissions) {
        digest.add(submission.root.string());
    }
    return fmt::format("v{}-{}", journal_version, digest.hex().substr(0, 16));
}

std::string describe_conditions(const Workbook& workbook, const Exercise& exercise,
                                const Workshop& workshop) {
    if (!fs::exists(workbook.root() / exercise.test_file())) {
        throw Error{fmt::format("{} cannot be graded: {} is missing. Choose the others with --only.",
                                exercise.label(), exercise.test_file().string())};
    }
    const CheckOptions& options = workshop.options();
    Digest digest;
    digest.add(workshop.toolchain().link_id).add(options.wrap ? "sandboxed" : "open");
    digest.add(exercise_program(workbook, exercise, {}).fingerprint());
    for (const ProcessLimits& limits : {options.limits.test, options.limits.compiler}) {
        digest.add(fmt::format("{} {} {} {}", limits.seconds, limits.memory_mib, limits.output_mib,
                               limits.file_mib));
    }
    return digest.hex();
}

}  // namespace

Grader::Grader(const Workbook& workbook, Checker& checker, std::vector<Submission> submissions,
               Exercises exercises, const fs::path& journals)
    : workbook_{workbook},
      checker_{checker},
      submissions_{std::move(submissions)},
      exercises_{std::move(exercises)},
      journal_{journals / journal_name(submissions_)},
      lock_{journal_.string() + ".lock"},
      keys_(submissions_.size()) {
    StatusLine status{"Reading the answers"};
    for (const Exercise* exercise : exercises_) {
        status.update(conditions_.size(), exercises_.size());
        conditions_[exercise] = describe_conditions(workbook_, *exercise, checker_.workshop());
        plan(*exercise);
    }
}

// One exercise after another, so that its compiled test is still in the cache for the last learner.
void Grader::plan(const Exercise& exercise) {
    std::set<std::string> seen;
    for (std::size_t index = 0; index < submissions_.size(); ++index) {
        Cancellation{}.throw_if_requested();
        const std::string key = key_of(exercise, read_submitted(workbook_, submissions_[index], exercise));
        keys_[index].push_back(key);
        if (seen.insert(key).second && !recorded(key)) {
            jobs_.push_back({&submissions_[index], &exercise, key});
        }
    }
    distinct_answers_ += seen.size();
}

std::string Grader::key_of(const Exercise& exercise, const Answer& answer) const {
    return Digest{}.add(conditions_.at(&exercise)).add(answer.fingerprint()).add(answer.problem).hex();
}

void Grader::run() {
#ifdef __GLIBC__
    // Left to itself, glibc raises this threshold and then keeps freed object files in every thread's arena.
    mallopt(M_MMAP_THRESHOLD, 128 * 1024);
#endif
    StatusLine status{"Grading"};
    std::mutex mutex;
    std::size_t done = distinct_answers_ - jobs_.size();
    status.update(done, distinct_answers_);
    // Each thread holds a build in memory. Two a core keep it busy while one waits for the shared test.
    run_in_parallel(jobs_.size(), 2 * checker_.workshop().options().jobs, [&](std::size_t index) {
        grade(jobs_[index]);
        const std::scoped_lock lock{mutex};
        status.update(++done, distinct_answers_);
    });
}

void Grader::grade(const Job& job) {
    const Answer answer = read_submitted(workbook_, *job.submission, *job.exercise);
    if (key_of(*job.exercise, answer) != job.key) {  // others may be waiting for the verdict on what it was
        throw Error{
            fmt::format("The files of {} changed during grading. Run the same command again to go on.",
                        job.submission->name)};
    }
    const Verdict verdict = checker_.check(*job.exercise, answer);
    nlohmann::json entry = verdict_json(*job.exercise, verdict);
    entry["seconds"] = verdict.seconds;
    write_file_atomically(journal_ / job.key, json_text(entry));
}

std::optional<Verdict> Grader::recorded(const std::string& key) const {
    const auto text = try_read_file(journal_ / key);
    if (!text) {
        return std::nullopt;
    }
    try {
        const auto entry = nlohmann::json::parse(*text);
        Verdict verdict = verdict_from_json(entry);
        verdict.seconds = entry.at("seconds");
        return verdict;
    } catch (const std::exception&) {
        return std::nullopt;  // cut short by a power failure
    }
}

GradeSheet Grader::sheet(std::size_t submission) const {
    GradeSheet result{.submission = submissions_[submission].name};
    for (std::size_t index = 0; index < exercises_.size(); ++index) {
        auto verdict = recorded(keys_[submission][index]);
        if (!verdict) {
            throw Error{
                fmt::format("A verdict has gone from {}. Run the same command again.", journal_.string())};
        }
        result.grades.push_back({exercises_[index], std::move(*verdict)});
    }
    return result;
}

void Grader::discard_journal() const {
    fs::remove_all(journal_);
}

}  // namespace kata

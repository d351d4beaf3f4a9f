// From an answer to its verdict. Never writes to the workbook.
#pragma once

#include <functional>
#include <vector>

#include "checking/program.hpp"
#include "checking/verdict.hpp"
#include "checking/workshop.hpp"

namespace kata {

// Any number of threads may use one Checker; together they run at most `jobs` processes.
// Every check throws Cancelled on request, and Error when the set-up is at fault rather than the answer.
class Checker {
public:
    Checker(const Workbook& workbook, Toolchain toolchain, const fs::path& cache_folder,
            CheckOptions options = {})
        : workbook_{workbook}, workshop_{std::move(toolchain), cache_folder, std::move(options)} {}

    Verdict check(const Exercise& exercise, const Answer& answer, const Cancellation& cancellation = {});
    Verdict check_lesson(const Chapter& chapter, const Cancellation& cancellation = {});

    // Threads enough for run_in_parallel to keep the cores busy while some checks wait for a shared object.
    std::size_t useful_threads() const { return 4 * workshop_.options().jobs; }

    Workshop& workshop() { return workshop_; }

private:
    Verdict check(Program program, const Cancellation& cancellation);
    Verdict build_and_run(Program program, const std::string& key, const Cancellation& cancellation);

    const Workbook& workbook_;
    Workshop workshop_;
};

}  // namespace kata

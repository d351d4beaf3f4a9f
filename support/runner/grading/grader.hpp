// Checks each different answer of a class once.
#pragma once

#include <string>
#include <vector>

#include "checking/checker.hpp"
#include "grading/grades.hpp"
#include "grading/submission.hpp"

namespace kata {

// Verdicts go to a journal on disk as they come. So memory does not grow with the class, and a run that was
// interrupted, or killed, goes on where it stopped. An entry is named by all that decides it, so none is
// stale.
class Grader {
public:
    // Reads every answer, to find out what there is to do.
    Grader(const Workbook& workbook, Checker& checker, std::vector<Submission> submissions,
           Exercises exercises, const fs::path& journals);

    std::size_t distinct_answers() const { return distinct_answers_; }
    std::size_t answers_left() const { return jobs_.size(); }

    // Uses every core, and shows progress.
    void run();

    GradeSheet sheet(std::size_t submission) const;

    // Once the reports are written. A later run then gives crashes and timeouts another try.
    void discard_journal() const;

private:
    struct Job {
        const Submission* submission;
        const Exercise* exercise;
        std::string key;
    };

    void plan(const Exercise& exercise);
    std::string key_of(const Exercise& exercise, const Answer& answer) const;
    void grade(const Job& job);
    std::optional<Verdict> recorded(const std::string& key) const;

    const Workbook& workbook_;
    Checker& checker_;
    std::vector<Submission> submissions_;
    Exercises exercises_;
    fs::path journal_;
    FileLock lock_;
    std::map<const Exercise*, std::string> conditions_;  // all but the answer that decides a verdict
    std::vector<std::vector<std::string>> keys_;         // by submission, then exercise
    std::vector<Job> jobs_;
    std::size_t distinct_answers_ = 0;
};

}  // namespace kata

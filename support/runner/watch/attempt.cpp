#include "watch/attempt.hpp"

namespace kata {

Attempt::Attempt(const Workbook& workbook, const Exercise& exercise, Checker& checker, Progress& progress)
    : workbook_{workbook}, exercise_{exercise}, checker_{checker}, progress_{progress} {
    check();
}

void Attempt::check() {
    started_ = std::chrono::steady_clock::now();
    running_starter_ = false;
    running_.emplace(checker_, exercise_, learners_answer(workbook_, exercise_));
}

Attempt::News Attempt::poll() {
    if (!running_ || !running_->finished()) {
        return News::none;
    }
    const Answer answer = running_->answer();
    Verdict verdict;
    try {
        verdict = running_->take_verdict();
    } catch (...) {
        running_.reset();
        throw;
    }
    running_.reset();
    if (running_starter_) {
        change_ = find_change(verdict, *verdict_);
        return News::change;
    }

    verdict_ = std::move(verdict);
    change_.reset();
    progress_.record(exercise_, answer, verdict_->status);
    if (verdict_->passed()) {
        running_starter_ = true;
        running_.emplace(checker_, exercise_, shipped_starter(workbook_, exercise_));
    }
    return News::verdict;
}

std::chrono::steady_clock::duration Attempt::time_checking() const {
    return std::chrono::steady_clock::now() - started_;
}

}  // namespace kata

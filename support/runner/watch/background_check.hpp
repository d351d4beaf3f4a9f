// One check on a thread of its own, so that keys and saves are noticed while it runs.
#pragma once

#include <atomic>
#include <exception>
#include <thread>

#include "checking/checker.hpp"

namespace kata {

// Destroying it stops the check and every process that it started.
class BackgroundCheck {
public:
    BackgroundCheck(Checker& checker, const Exercise& exercise, Answer answer);
    BackgroundCheck(const BackgroundCheck&) = delete;
    BackgroundCheck& operator=(const BackgroundCheck&) = delete;
    ~BackgroundCheck();

    const Answer& answer() const { return answer_; }
    bool finished() const { return finished_; }

    // Once it has finished. Throws what the check threw.
    Verdict take_verdict();

private:
    Answer answer_;
    Cancellation cancellation_;
    Verdict verdict_;
    std::exception_ptr error_;
    std::atomic<bool> finished_{false};
    std::thread thread_;
};

}  // namespace kata

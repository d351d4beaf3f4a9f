#include "watch/background_check.hpp"

namespace kata {

BackgroundCheck::BackgroundCheck(Checker& checker, const Exercise& exercise, Answer answer)
    : answer_{std::move(answer)}, thread_{[this, &checker, &exercise] {
          try {
              verdict_ = checker.check(exercise, answer_, cancellation_);
          } catch (...) {
              error_ = std::current_exception();
          }
          finished_ = true;
      }} {}

BackgroundCheck::~BackgroundCheck() {
    cancellation_.request();
    thread_.join();
}

Verdict BackgroundCheck::take_verdict() {
    if (error_) {
        std::rethrow_exception(error_);
    }
    return std::move(verdict_);
}

}  // namespace kata

// A domain service: the rule for order numbers belongs to the domain, but to no single order.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>

namespace shop {

// Tells the time since 1970. Tests pass one that they control.
using Clock = std::function<std::chrono::milliseconds()>;

class OrderNumbers {
public:
    explicit OrderNumbers(Clock clock) : clock_(std::move(clock)) {}

    std::string next_for(const std::string& member_id);

private:
    Clock clock_;
    [[maybe_unused]] std::uint64_t issued_ = 0;  // yours to use
};

}  // namespace shop

// An amount of Korean won. It knows nothing of the mapper.
#pragma once

#include <cstdint>

namespace shop {

class Money {
public:
    Money() = default;
    explicit Money(std::int64_t won) : won_(won) {}

    std::int64_t won() const { return won_; }

    bool operator==(const Money&) const = default;

private:
    std::int64_t won_ = 0;
};

}  // namespace shop

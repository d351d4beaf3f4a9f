// The most memory that some work holds at once, in C++ and in SQLite.
#pragma once

#include <cstdint>
#include <functional>

namespace workload {

std::int64_t peak_bytes_of(const std::function<void()>& work);

}  // namespace workload

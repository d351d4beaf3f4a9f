#include "heap.hpp"

#include <malloc.h>
#include <sqlite3.h>

#include <algorithm>
#include <cstdlib>
#include <new>

namespace {

// Off while time is measured.
bool is_counting = false;
std::int64_t held_bytes = 0;
std::int64_t peak_bytes = 0;

}  // namespace

void* operator new(std::size_t size) {
    void* memory = std::malloc(size);
    if (memory == nullptr) {
        throw std::bad_alloc{};
    }
    if (is_counting) {
        held_bytes += static_cast<std::int64_t>(malloc_usable_size(memory));
        peak_bytes = std::max(peak_bytes, held_bytes);
    }
    return memory;
}

void operator delete(void* memory) noexcept {
    if (is_counting) {
        held_bytes -= static_cast<std::int64_t>(malloc_usable_size(memory));
    }
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    operator delete(memory);
}

std::int64_t workload::peak_bytes_of(const std::function<void()>& work) {
    held_bytes = peak_bytes = 0;
    const std::int64_t sqlite_before = sqlite3_memory_used();
    sqlite3_memory_highwater(1);
    is_counting = true;
    work();
    is_counting = false;
    return peak_bytes + sqlite3_memory_highwater(0) - sqlite_before;
}

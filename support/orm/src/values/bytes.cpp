#include "values/bytes.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace orm::detail {

void Bytes::grow(std::size_t at_least) {
    const std::size_t capacity = std::max(at_least, 2 * capacity_);
    char* larger = new char[capacity];
    std::memcpy(larger, data_, size_);
    release();
    data_ = larger;
    capacity_ = capacity;
}

void Bytes::take(Bytes& other) noexcept {
    std::memcpy(inline_, other.inline_, inline_capacity);
    data_ = other.data_ == other.inline_ ? inline_ : other.data_;
    other.data_ = other.inline_;
    size_ = std::exchange(other.size_, 0);
    capacity_ = std::exchange(other.capacity_, inline_capacity);
}

}  // namespace orm::detail

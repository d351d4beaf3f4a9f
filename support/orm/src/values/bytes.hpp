// A growing buffer. Unlike std::string it can grow without being filled, so a cell is packed in one step.
#pragma once

#include <cstddef>
#include <string_view>
#include <utility>

namespace orm::detail {

class Bytes {
public:
    Bytes() = default;
    explicit Bytes(std::string_view bytes) { *this += bytes; }
    Bytes(const Bytes& other) : Bytes(std::string_view{other}) {}
    Bytes(Bytes&& other) noexcept { take(other); }
    ~Bytes() { release(); }

    Bytes& operator=(const Bytes& other) { return *this = Bytes{other}; }
    Bytes& operator=(Bytes&& other) noexcept {
        if (this != &other) {
            release();
            take(other);
        }
        return *this;
    }

    operator std::string_view() const { return {data_, size_}; }
    friend bool operator==(const Bytes& left, std::string_view right) {
        return std::string_view{left} == right;
    }
    friend bool operator==(const Bytes& left, const Bytes& right) { return left == std::string_view{right}; }

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    void clear() { size_ = 0; }

    void reserve(std::size_t capacity) {
        if (capacity > capacity_) {
            grow(capacity);
        }
    }

    // Adds `count` bytes, for the caller to fill.
    char* extend(std::size_t count) {
        reserve(size_ + count);
        return data_ + std::exchange(size_, size_ + count);
    }

    // `bytes` must lie outside this buffer.
    Bytes& operator+=(std::string_view bytes) {
        bytes.copy(extend(bytes.size()), bytes.size());
        return *this;
    }

private:
    // Most keys fit, and so need no allocation.
    static constexpr std::size_t inline_capacity = 24;

    void grow(std::size_t at_least);
    void take(Bytes& other) noexcept;

    void release() noexcept {
        if (data_ != inline_) {
            delete[] data_;
        }
    }

    char* data_ = inline_;
    std::size_t size_ = 0;
    std::size_t capacity_ = inline_capacity;
    char inline_[inline_capacity] = {};
};

}  // namespace orm::detail

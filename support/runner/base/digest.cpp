#include "base/digest.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstdint>
#include <cstring>

namespace kata {
namespace {

// Plain arrays: the runner is built without optimisation, where each std::array access is a call.
struct Sha256Constants {
    std::uint32_t start[8];
    std::uint32_t round[64];
};

// The standard's constants are the first fraction bits of the square and cube roots of the primes.
Sha256Constants derive_constants() {
    const auto fraction = [](double root) {
        return static_cast<std::uint32_t>(std::ldexp(root - std::floor(root), 32));
    };
    Sha256Constants constants{};
    for (int number = 2, found = 0; found < 64; ++number) {
        int divisor = 2;
        while (number % divisor != 0) {
            ++divisor;
        }
        if (divisor == number) {
            if (found < 8) {
                constants.start[found] = fraction(std::sqrt(number));
            }
            constants.round[found++] = fraction(std::cbrt(number));
        }
    }
    return constants;
}

[[gnu::always_inline]] inline std::uint32_t rotate(std::uint32_t word, unsigned bits) {
    return word >> bits | word << (32 - bits);
}

void mix_block(std::uint32_t* state, const char* block, const std::uint32_t* round) {
    std::uint32_t words[64] = {};
    for (int i = 0; i < 64; ++i) {
        words[i / 4] = words[i / 4] << 8U | static_cast<unsigned char>(block[i]);
    }
    for (int i = 16; i < 64; ++i) {
        const std::uint32_t far = words[i - 15];
        const std::uint32_t near = words[i - 2];
        words[i] = words[i - 16] + (rotate(far, 7) ^ rotate(far, 18) ^ far >> 3U) + words[i - 7] +
                   (rotate(near, 17) ^ rotate(near, 19) ^ near >> 10U);
    }
    std::uint32_t v[8];
    std::memcpy(v, state, sizeof v);
    for (int i = 0; i < 64; ++i) {
        const std::uint32_t choice = v[7] + (rotate(v[4], 6) ^ rotate(v[4], 11) ^ rotate(v[4], 25)) +
                                     ((v[4] & v[5]) ^ (~v[4] & v[6])) + round[i] + words[i];
        const std::uint32_t majority = (rotate(v[0], 2) ^ rotate(v[0], 13) ^ rotate(v[0], 22)) +
                                       ((v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]));
        std::memmove(v + 1, v, 7 * sizeof v[0]);
        v[4] += choice;
        v[0] = choice + majority;
    }
    for (int i = 0; i < 8; ++i) {
        state[i] += v[i];
    }
}

}  // namespace

std::string sha256(std::string_view bytes) {
    static const Sha256Constants constants = derive_constants();
    std::string padded{bytes};
    padded.push_back('\x80');
    padded.append((120 - padded.size() % 64) % 64, '\0');
    for (int shift = 56; shift >= 0; shift -= 8) {
        padded.push_back(static_cast<char>(std::uint64_t{bytes.size()} * 8 >> shift));
    }

    std::uint32_t state[8];
    std::memcpy(state, constants.start, sizeof state);
    for (std::size_t at = 0; at < padded.size(); at += 64) {
        mix_block(state, padded.data() + at, constants.round);
    }
    std::string hex;
    for (const std::uint32_t word : state) {
        hex += fmt::format("{:08x}", word);
    }
    return hex;
}

Digest& Digest::add(std::string_view part) {
    parts_.append(std::to_string(part.size())).append(":").append(part);
    return *this;
}

std::string Digest::hex() const {
    return sha256(parts_);
}

std::string digest_of(const FileSet& files) {
    Digest digest;
    for (const auto& [name, content] : files) {
        digest.add(name).add(content);
    }
    return digest.hex();
}

}  // namespace kata

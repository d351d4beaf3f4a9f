// SHA-256, which names cache entries. A weaker hash would let one submission pose as another.
#pragma once

#include <string>
#include <string_view>

#include "base/files.hpp"

namespace kata {

// 64 hexadecimal digits.
std::string sha256(std::string_view bytes);

// A digest of several parts, in which ("ab", "c") differs from ("a", "bc").
class Digest {
public:
    Digest& add(std::string_view part);
    std::string hex() const;

private:
    std::string parts_;
};

// Of the names and the contents.
std::string digest_of(const FileSet& files);

}  // namespace kata

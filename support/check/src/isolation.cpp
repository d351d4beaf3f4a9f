#include <check/isolation.hpp>

#include <cstdlib>
#include <stdexcept>

#include "text.hpp"

namespace check {

std::string isolation_errors() {
    const char* path = std::getenv("KATA_ISOLATION_REPORT");
    if (path == nullptr || *path == '\0') {
        throw std::runtime_error{
            "There is no isolation report, since KATA_ISOLATION_REPORT is not set. Run this test through "
            "./kata or "
            "CTest, with the exercise's .isolated list beside it."};
    }
    return read_text_file(path);
}

}  // namespace check

// The error that ends a command with a message and exit status 2.
#pragma once

#include <stdexcept>

namespace kata {

// Wrong usage or a broken set-up. The message is shown as it is, so it names the cure.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace kata

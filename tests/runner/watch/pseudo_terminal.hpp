// A program on a real pseudo-terminal, and the screen that a person would see there.
#pragma once

#include <sys/types.h>
#include <termios.h>

#include <functional>
#include <string>
#include <vector>

#include "base/process.hpp"

namespace fixture {

class PseudoTerminal {
public:
    explicit PseudoTerminal(const kata::Process& process, unsigned short rows = 40,
                            unsigned short columns = 90);
    PseudoTerminal(const PseudoTerminal&) = delete;
    PseudoTerminal& operator=(const PseudoTerminal&) = delete;
    ~PseudoTerminal();

    void type(const std::string& keys) const;
    void resize(unsigned short rows, unsigned short columns) const;
    void send_signal(int number) const;

    // These read output until it is so, and throw with the screen when a minute was not enough.
    void wait_until(const std::function<bool()>& done, const std::string& what);
    void wait_for(const std::string& text);

    // The exit status, or 128 plus the signal.
    int wait_for_exit();

    // One line for each row, without colours.
    std::string screen() const;
    const std::string& raw_output() const { return output_; }

    // Whether the modes, the screen and the cursor are as they were before the program started.
    bool is_restored() const;

private:
    bool read_some(int milliseconds);

    int master_ = -1;
    int slave_ = -1;
    pid_t child_ = 0;
    termios original_{};
    std::string output_;
};

}  // namespace fixture

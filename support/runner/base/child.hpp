// Starting a child process: the part of run_process between fork and exec.
#pragma once

#include <sys/types.h>

#include "base/process.hpp"

namespace kata {

// Owns a process group and the pipes from it.
class Child {
public:
    explicit Child(const Process& process);
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child();

    int output_pipe() const { return output_; }
    int error_pipe() const { return errors_; }

    bool has_ended() const;

    // Lets a build tool stop its own children, which are in other groups.
    void ask_to_stop() const;

    // Kills what is left of the group, and returns the child's wait status.
    int finish();

private:
    pid_t id_ = 0;
    int output_ = -1;
    int errors_ = -1;
};

// Starts it on the runner's own terminal.
pid_t start_on_terminal(const Process& process);

}  // namespace kata

#include "base/process.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstring>

#include "base/child.hpp"

namespace kata {
namespace {

// Moves what a child prints into its result.
class OutputReader {
public:
    OutputReader(const Child& child, const Process& process, ProcessResult& result)
        : pipes_{{child.output_pipe(), POLLIN, 0}, {child.error_pipe(), POLLIN, 0}},
          process_{process},
          result_{result} {}

    // False when nothing came in time.
    bool read_some(int milliseconds) {
        const bool closed = pipes_[0].fd < 0 && pipes_[1].fd < 0;  // then the exit is near
        if (poll(pipes_, 2, closed ? std::min(milliseconds, 1) : milliseconds) <= 0) {
            return false;
        }
        read_pipe(pipes_[0], result_.output);
        read_pipe(pipes_[1], result_.errors);
        return true;
    }

    bool is_flooded() const {
        const auto limit = static_cast<std::size_t>(process_.limits.output_mib) << 20U;
        return limit != 0 && result_.output.size() + result_.errors.size() > limit;
    }

private:
    void read_pipe(pollfd& pipe, std::string& text) {
        if (pipe.revents == 0) {
            return;
        }
        char buffer[65536];
        const ssize_t count = read(pipe.fd, buffer, sizeof buffer);
        if (count > 0) {
            const std::string_view piece{buffer, static_cast<std::size_t>(count)};
            text.append(piece);
            if (process_.on_output) {
                process_.on_output(piece);
            }
        } else if (count == 0 || errno != EINTR) {
            pipe.fd = -1;
        }
    }

    pollfd pipes_[2];
    const Process& process_;
    ProcessResult& result_;
};

void record_status(int status, ProcessResult& result) {
    if (!WIFSIGNALED(status)) {
        result.code = WEXITSTATUS(status);
        return;
    }
    result.code = WTERMSIG(status);
    if (result.ending == Ending::exited) {
        result.ending = result.code == SIGXCPU ? Ending::out_of_time : Ending::signalled;
    }
}

}  // namespace

ProcessResult run_process(const Process& process, const Cancellation& cancellation) {
    using Clock = std::chrono::steady_clock;
    cancellation.throw_if_requested();
    const auto deadline =
        Clock::now() + std::chrono::seconds{process.limits.seconds} * ProcessLimits::waiting_factor;

    ProcessResult result;
    Child child{process};
    OutputReader reader{child, process, result};
    while (!child.has_ended() && !reader.is_flooded()) {
        if (cancellation.requested()) {
            child.ask_to_stop();
            throw Cancelled{};
        }
        if (process.limits.seconds > 0 && Clock::now() > deadline) {
            result.ending = Ending::out_of_time;
            break;
        }
        reader.read_some(20);
    }
    const int status = child.finish();
    while (!reader.is_flooded() && reader.read_some(0)) {
    }
    if (reader.is_flooded()) {
        result.ending = Ending::too_much_output;
    }
    record_status(status, result);
    return result;
}

int run_interactively(const Process& process) {
    const pid_t id = start_on_terminal(process);
    // Ctrl-C now belongs to the program.
    struct sigaction ignore{};
    struct sigaction previous{};
    ignore.sa_handler = SIG_IGN;
    sigaction(SIGINT, &ignore, &previous);
    int status = 0;
    while (waitpid(id, &status, 0) < 0 && errno == EINTR) {
        kill(id, interruption());
    }
    sigaction(SIGINT, &previous, nullptr);
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

std::string describe_signal(int number) {
    switch (number) {
        case SIGSEGV:
            return "a segmentation fault (SIGSEGV)";
        case SIGABRT:
            return "an abort (SIGABRT)";
        case SIGFPE:
            return "an arithmetic error such as division by zero (SIGFPE)";
        case SIGILL:
            return "an illegal instruction (SIGILL)";
        case SIGBUS:
            return "a bad memory access (SIGBUS)";
        default:
            return fmt::format("signal {} ({})", number, strsignal(number));
    }
}

}  // namespace kata

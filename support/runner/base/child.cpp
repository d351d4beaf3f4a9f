#include "base/child.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <mutex>
#include <thread>

#include "base/error.hpp"
#include "base/text.hpp"

#ifdef __linux__
#include <sys/prctl.h>
#else
extern char** environ;
#endif

namespace kata {
namespace {

// Held from pipe() to fork(), so that no other thread's child inherits the pipes.
std::mutex fork_mutex;

// Everything that exec needs, prepared beforehand: the child of a threaded process may not allocate.
class Launch {
public:
    explicit Launch(const Process& process) : arguments_{process.arguments}, directory_{process.directory} {
        const std::string& name = arguments_.at(0);
        const auto found = contains(name, "/") ? std::optional<fs::path>{name} : find_program(name);
        if (!found || access((directory_ / *found).c_str(), X_OK) != 0) {
            throw Error{fmt::format("Cannot run {}: it is not installed, or not executable.", name)};
        }
        program_ = *found;
        for (char** entry = environ; *entry != nullptr; ++entry) {
            if (!process.environment.contains({*entry, std::strcspn(*entry, "=")})) {
                variables_.emplace_back(*entry);
            }
        }
        for (const auto& [variable, value] : process.environment) {
            variables_.push_back(variable + "=" + value);
        }
        argument_list_ = pointers_to(arguments_);
        variable_list_ = pointers_to(variables_);
    }

    [[noreturn]] void become() const {
        if (directory_.empty() || chdir(directory_.c_str()) == 0) {
            execve(program_.c_str(), argument_list_.data(), variable_list_.data());
        }
        _exit(127);
    }

private:
    static std::vector<char*> pointers_to(std::vector<std::string>& strings) {
        std::vector<char*> pointers;
        for (auto& text : strings) {
            pointers.push_back(text.data());
        }
        pointers.push_back(nullptr);
        return pointers;
    }

    std::vector<std::string> arguments_;
    std::vector<std::string> variables_;
    std::vector<char*> argument_list_;
    std::vector<char*> variable_list_;
    fs::path directory_;
    fs::path program_;
};

void apply_limits(const ProcessLimits& limits) {
    const auto limit = [](auto resource, int amount, rlim_t unit, rlim_t grace) {
        if (amount > 0) {
            const rlim_t soft = static_cast<rlim_t>(amount) * unit;
            const rlimit bounds{soft, soft + grace};
            setrlimit(resource, &bounds);
        }
    };
    constexpr rlim_t mebibyte = rlim_t{1} << 20U;
    limit(RLIMIT_CPU, limits.seconds, 1, 1);  // the second of grace makes the signal SIGXCPU, not SIGKILL
    limit(RLIMIT_AS, limits.memory_mib, mebibyte, 0);
    limit(RLIMIT_FSIZE, limits.file_mib, mebibyte, 0);
    const rlimit no_core_dump{0, 0};
    setrlimit(RLIMIT_CORE, &no_core_dump);
}

[[noreturn]] void fail_to_start(const Process& process) {
    throw Error{fmt::format("Cannot start {}: {}.", process.arguments.at(0), std::strerror(errno))};
}

}  // namespace

Child::Child(const Process& process) {
    const Launch launch{process};
    const std::scoped_lock lock{fork_mutex};
    int output[2];
    int errors[2];
    if (pipe(output) != 0 || pipe(errors) != 0) {
        fail_to_start(process);
    }
    for (const int end : {output[0], output[1], errors[0], errors[1]}) {
        fcntl(end, F_SETFD, FD_CLOEXEC);
    }
    id_ = fork();
    if (id_ == 0) {
        setpgid(0, 0);
#ifdef __linux__
        prctl(PR_SET_PDEATHSIG, SIGTERM);  // in case the runner itself is killed
#endif
        dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
        dup2(output[1], STDOUT_FILENO);
        dup2(process.separate_errors ? errors[1] : output[1], STDERR_FILENO);
        apply_limits(process.limits);
        launch.become();
    }
    close(output[1]);
    close(errors[1]);
    if (id_ < 0) {
        close(output[0]);
        close(errors[0]);
        fail_to_start(process);
    }
    setpgid(id_, id_);  // on both sides, so that the group exists whichever runs first
    output_ = output[0];
    errors_ = errors[0];
}

Child::~Child() {
    if (id_ > 0) {
        finish();
    }
    close(output_);
    close(errors_);
}

bool Child::has_ended() const {
    // WNOWAIT keeps the id reserved, so that finish() cannot hit another group that reused it.
    siginfo_t info{};
    return waitid(P_PID, static_cast<id_t>(id_), &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

void Child::ask_to_stop() const {
    kill(-id_, SIGTERM);
    for (int round = 0; round < 200 && !has_ended(); ++round) {
        std::this_thread::sleep_for(std::chrono::milliseconds{5});
    }
}

int Child::finish() {
    kill(-id_, SIGKILL);
    kill(id_, SIGKILL);  // it may have left the group
    int status = 0;
    while (waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    }
    id_ = 0;
    return status;
}

pid_t start_on_terminal(const Process& process) {
    const Launch launch{process};
    const std::scoped_lock lock{fork_mutex};
    const pid_t id = fork();
    if (id == 0) {
        launch.become();
    }
    if (id < 0) {
        fail_to_start(process);
    }
    return id;
}

}  // namespace kata

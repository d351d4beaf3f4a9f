#include "checking/workshop.hpp"

#include <csignal>

namespace kata {

Workshop::Workshop(Toolchain toolchain, const fs::path& cache_folder, CheckOptions options)
    : toolchain_{std::move(toolchain)},
      options_{std::move(options)},
      cache_{cache_folder},
      slots_{options_.jobs} {
    if (toolchain_.sanitized) {
        options_.limits.test.memory_mib = 0;
    }
}

ProcessResult Workshop::run(Process process, const Cancellation& cancellation) {
    process.environment.emplace("TMPDIR", process.directory);
    const std::scoped_lock slot{slots_};
    if (!options_.wrap) {
        return run_process(process, cancellation);
    }
    ProcessResult result = run_process(options_.wrap(std::move(process)), cancellation);
    if (const int signal = result.code - 128; result.ending == Ending::exited && signal > 0 && signal < 32) {
        result.ending = signal == SIGXCPU ? Ending::out_of_time : Ending::signalled;
        result.code = signal;
    }
    return result;
}

std::shared_ptr<std::mutex> Workshop::mutex_for(const std::string& key) {
    const std::scoped_lock lock{mutex_};
    std::erase_if(key_mutexes_, [](const auto& entry) { return entry.second.expired(); });
    auto mutex = key_mutexes_[key].lock();
    if (!mutex) {
        key_mutexes_[key] = mutex = std::make_shared<std::mutex>();
    }
    return mutex;
}

}  // namespace kata

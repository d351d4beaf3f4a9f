#include "checking/cache.hpp"

#include <chrono>
#include <map>

namespace kata {

std::optional<std::string> Cache::find(const std::string& key) const {
    const fs::path entry = folder_ / "entries" / key;
    auto content = try_read_file(entry);
    if (!content || content->empty()) {  // a power cut can leave an empty file
        return std::nullopt;
    }
    std::error_code ignored;
    fs::last_write_time(entry, fs::file_time_type::clock::now(), ignored);
    return content;
}

void Cache::store(const std::string& key, const std::string& content) {
    if (stores_++ % 64 == 0) {
        prune();
    }
    write_file_atomically(folder_ / "entries" / key, content);
}

void Cache::prune() const {
    std::error_code error;  // another runner may be pruning too
    std::multimap<fs::file_time_type, fs::path, std::greater<>> newest_first;
    for (const auto& entry : fs::directory_iterator{folder_ / "entries", error}) {
        if (const auto used = entry.last_write_time(error); !error) {
            newest_first.emplace(used, entry.path());
        }
    }
    std::uintmax_t total = 0;
    for (const auto& [used, path] : newest_first) {
        const auto size = fs::file_size(path, error);
        total += error ? 0 : size;
        if (total > capacity_) {
            fs::remove(path, error);
        }
    }

    const auto yesterday = fs::file_time_type::clock::now() - std::chrono::hours{24};
    for (const auto& entry : fs::directory_iterator{scratch_folder(), error}) {
        if (const auto used = entry.last_write_time(error); !error && used < yesterday) {
            fs::remove_all(entry.path(), error);
        }
    }
}

}  // namespace kata

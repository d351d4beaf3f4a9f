#include "base/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "base/cancellation.hpp"
#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"

namespace kata {
namespace {

[[noreturn]] void fail_on_file(std::string_view action, const fs::path& path, int error = errno) {
    throw Error{fmt::format("Cannot {} {}: {}.", action, path.string(), std::strerror(error))};
}

void create_folder(const fs::path& folder) {
    std::error_code error;
    if (!folder.empty() && !fs::create_directories(folder, error) && error) {
        fail_on_file("create the folder", folder, error.value());
    }
}

bool is_clutter(const std::string& name) {
    return name.starts_with('.') || name.starts_with('#') || name.ends_with('~');
}

}  // namespace

std::optional<std::string> try_read_file(const fs::path& path) {
    // Without O_NONBLOCK, opening a named pipe would wait for ever.
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0) {
        return std::nullopt;
    }
    struct stat status{};
    std::string content;
    ssize_t count = -1;
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
        char buffer[65536];
        while ((count = read(descriptor, buffer, sizeof buffer)) > 0) {
            content.append(buffer, static_cast<std::size_t>(count));
        }
    } else {
        errno = S_ISDIR(status.st_mode) ? EISDIR : EINVAL;
    }
    close(descriptor);
    return count == 0 ? std::optional{std::move(content)} : std::nullopt;
}

std::string read_file(const fs::path& path) {
    auto content = try_read_file(path);
    if (!content) {
        fail_on_file("read", path);
    }
    return std::move(*content);
}

std::string read_text(const fs::path& path) {
    return normalise_text(read_file(path));
}

void write_file(const fs::path& path, std::string_view content) {
    create_folder(path.parent_path());
    const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (descriptor < 0) {
        fail_on_file("write", path);
    }
    while (!content.empty()) {
        const ssize_t count = write(descriptor, content.data(), content.size());
        if (count < 0) {
            const int error = errno;
            close(descriptor);
            fail_on_file("write", path, error);
        }
        content.remove_prefix(static_cast<std::size_t>(count));
    }
    if (close(descriptor) != 0) {
        fail_on_file("write", path);
    }
}

void write_files(const fs::path& folder, const FileSet& files) {
    for (const auto& [name, content] : files) {
        write_file(folder / name, content);
    }
}

void write_file_atomically(const fs::path& path, std::string_view content) {
    static std::atomic<int> drafts{0};
    const fs::path draft = path.parent_path() / fmt::format(".draft-{}-{}", getpid(), ++drafts);
    try {
        write_file(draft, content);
        if (rename(draft.c_str(), path.c_str()) != 0) {
            fail_on_file("write", path);
        }
    } catch (const Error& error) {
        unlink(draft.c_str());
        throw Error{replace_all(error.what(), draft.string(), path.string())};
    }
}

std::vector<std::string> list_files(const fs::path& folder) {
    std::vector<std::string> names;
    std::error_code error;
    for (const auto& entry : fs::directory_iterator{folder, error}) {
        const std::string name = entry.path().filename().string();
        if (is_clutter(name)) {
            continue;
        }
        if (entry.is_regular_file(error)) {
            names.push_back(name);
        } else if (!entry.is_symlink(error)) {
            for (const auto& inner : list_files(entry.path())) {
                names.push_back(name + "/" + inner);
            }
        }
    }
    std::sort(names.begin(), names.end());
    return names;
}

std::vector<std::string> list_folders(const fs::path& folder) {
    std::vector<std::string> names;
    std::error_code error;
    for (const auto& entry : fs::directory_iterator{folder, error}) {
        const std::string name = entry.path().filename().string();
        if (!is_clutter(name) && entry.is_directory(error)) {
            names.push_back(name);
        }
    }
    std::sort(names.begin(), names.end());
    return names;
}

bool is_within(const fs::path& path, const fs::path& folder) {
    const fs::path relative = path.lexically_normal().lexically_relative(folder.lexically_normal());
    return !relative.empty() && *relative.begin() != "..";
}

std::string file_stamp(const fs::path& path) {
    std::error_code error;
    const auto changed = fs::last_write_time(path, error);
    if (error) {
        return {};
    }
    return std::to_string(fs::file_size(path, error)) + "@" +
           std::to_string(static_cast<long long>(changed.time_since_epoch().count()));
}

std::optional<fs::path> find_program(std::string_view name) {
    for (const auto& folder : split(environment_value("PATH").value_or("/usr/bin:/bin"), ':')) {
        const fs::path candidate = fs::path{folder} / name;
        if (access(candidate.c_str(), X_OK) == 0 && !fs::is_directory(candidate)) {
            return fs::absolute(candidate);
        }
    }
    return std::nullopt;
}

std::optional<std::string> environment_value(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr && *value != '\0' ? std::optional<std::string>{value} : std::nullopt;
}

FileLock::FileLock(const fs::path& path) {
    create_folder(path.parent_path());
    descriptor_ = open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor_ < 0) {
        fail_on_file("lock", path);
    }
    // Some shared folders have no locks. Working without one is better than not working.
    while (flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) {
        if (interruption() != 0) {
            close(descriptor_);
            throw Cancelled{};
        }
    }
}

FileLock::~FileLock() {
    close(descriptor_);
}

TemporaryFolder::TemporaryFolder(const fs::path& parent) {
    create_folder(parent);
    std::string pattern = (fs::absolute(parent) / "kata-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr) {
        fail_on_file("create a folder in", parent);
    }
    path_ = pattern;
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

}  // namespace kata

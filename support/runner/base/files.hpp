// Reading, writing and locking files. Failures throw kata::Error with the path and the reason.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kata {

namespace fs = std::filesystem;

// Contents by relative path.
using FileSet = std::map<std::string, std::string>;

// Nothing when the path is not a readable regular file.
std::optional<std::string> try_read_file(const fs::path& path);
std::string read_file(const fs::path& path);

// As read_file, then normalise_text.
std::string read_text(const fs::path& path);

// These create the folders above the file.
void write_file(const fs::path& path, std::string_view content);
void write_files(const fs::path& folder, const FileSet& files);

// A reader, or a kill at any moment, finds the old content or the new and never a part.
void write_file_atomically(const fs::path& path, std::string_view content);

// The files below a folder as sorted relative paths, without hidden files and editors' backups.
// A folder that does not exist has none.
std::vector<std::string> list_files(const fs::path& folder);
std::vector<std::string> list_folders(const fs::path& folder);

// Whether the path is the folder or lies below it, going by the names alone.
bool is_within(const fs::path& path, const fs::path& folder);

// Size and time of change, to notice that a file changed without reading it. Empty when it is missing.
std::string file_stamp(const fs::path& path);

// The program of that name on PATH.
std::optional<fs::path> find_program(std::string_view name);

// The variable's value, unless it is unset or empty.
std::optional<std::string> environment_value(const char* name);

// Waits until no other process or thread holds the lock. The system frees it if the holder dies.
class FileLock {
public:
    explicit FileLock(const fs::path& path);
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;
    ~FileLock();

private:
    int descriptor_;
};

// A new empty folder, removed with all that it holds.
class TemporaryFolder {
public:
    explicit TemporaryFolder(const fs::path& parent = fs::temp_directory_path());
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder();

    const fs::path& path() const { return path_; }

private:
    fs::path path_;
};

}  // namespace kata

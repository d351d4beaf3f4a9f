#include "grading/grade_report.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <cstring>

#include "base/error.hpp"

namespace kata {
namespace {

[[noreturn]] void fail_on_report(const std::string& name) {
    throw Error{fmt::format("Cannot write {}: {}.", name, std::strerror(errno))};
}

std::FILE* open_report(const std::string& name, const char* mode) {
    std::error_code ignored;  // opening the file then says what is wrong
    fs::create_directories(fs::path{name}.parent_path(), ignored);
    std::FILE* stream = std::fopen(name.c_str(), mode);
    if (stream == nullptr) {
        fail_on_report(name);
    }
    return stream;
}

}  // namespace

void ReportFile::require_writable(const std::string& name) {
    if (name == "-" || fs::is_fifo(name)) {  // closing a pipe would end its reader
        return;
    }
    const bool existed = fs::exists(fs::symlink_status(name));
    std::fclose(open_report(name, "a"));
    if (!existed) {
        fs::remove(name);
    }
}

ReportFile::ReportFile(std::string name)
    : name_{std::move(name)}, stream_{name_ == "-" ? stdout : open_report(name_, "w")} {}

ReportFile::~ReportFile() {
    if (stream_ != stdout) {
        std::fclose(stream_);
    }
}

void ReportFile::write(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stream_) != text.size() || std::fflush(stream_) != 0) {
        fail_on_report(name_);
    }
}

DocumentFrame::DocumentFrame(const std::string& document)
    : start{document.substr(0, document.find(content))}, end{document.substr(start.size() + 1)} {}

}  // namespace kata

#include "workbook/answer.hpp"

#include <fmt/format.h>

#include "base/digest.hpp"
#include "base/encoding.hpp"
#include "base/text.hpp"

namespace kata {
namespace {

constexpr std::uintmax_t largest_source = 1 << 20;

// Empty when the file was added to the answer.
std::string add_source(Answer& answer, const fs::path& folder, const std::string& name) {
    std::error_code error;
    if (const auto size = fs::file_size(folder / name, error); !error && size > largest_source) {
        return "is larger than the limit of 1 MiB";
    }
    auto bytes = try_read_file(folder / name);
    if (!bytes) {
        return fs::exists(folder / name, error) ? "cannot be read" : "is missing";
    }
    std::string text = normalise_text(std::move(*bytes));
    if (contains(text, {"\0", 1})) {
        return "is not text, or is damaged UTF-16. Save it as UTF-8";
    }
    answer.files.emplace(name, std::move(text));
    return {};
}

}  // namespace

std::string Answer::fingerprint() const {
    return digest_of(files);
}

Answer read_answer(const Workbook& workbook, const Exercise& exercise, const fs::path& folder) {
    const fs::path full = (workbook.root() / folder).lexically_normal();
    const fs::path inside = full.lexically_relative(workbook.root());
    Answer answer{.folder = inside.string().starts_with("..") ? full : inside};
    std::vector<std::string> problems;
    for (const auto& name : exercise.files) {
        if (const auto problem = add_source(answer, full, name); !problem.empty()) {
            problems.push_back(fmt::format("{} {}.", (answer.folder / name).string(), problem));
        }
    }
    answer.problem =
        exercise.files.empty() ? "The exercise has no files to edit." : printable(join(problems, "\n"));
    return answer;
}

Answer learners_answer(const Workbook& workbook, const Exercise& exercise) {
    return read_answer(workbook, exercise, exercise.folder());
}

Answer shipped_starter(const Workbook& workbook, const Exercise& exercise) {
    return read_answer(workbook, exercise, exercise.starter_folder());
}

}  // namespace kata

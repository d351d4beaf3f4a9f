#include "grading/submission.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"

namespace kata {
namespace {

// "07_loading_strategy" gives "loading_strategy"; a folder without a number gives nothing.
std::string name_after_number(const std::string& folder) {
    const auto underscore = folder.find('_');
    return underscore != std::string::npos && parse_int(folder.substr(0, underscore))
               ? folder.substr(underscore + 1)
               : "";
}

// The instructor may have renumbered since the edition was handed out.
fs::path with_any_number(const fs::path& parent, const fs::path& wanted) {
    if (std::error_code error; !fs::exists(parent / wanted, error)) {
        for (const auto& folder : list_folders(parent)) {
            if (name_after_number(folder) == name_after_number(wanted)) {
                return parent / folder;
            }
        }
    }
    return parent / wanted;
}

fs::path answer_folder_below(const fs::path& top, const Exercise& exercise) {
    std::error_code error;
    const bool is_workbook = fs::is_directory(top / "chapters", error);
    const fs::path chapter =
        with_any_number(is_workbook ? top / "chapters" : top, exercise.place.parent_path());
    const bool has_exercises = fs::is_directory(chapter / "exercises", error);
    return with_any_number(has_exercises ? chapter / "exercises" : chapter, exercise.place.filename());
}

// Unpacking an archive mostly gives one folder with the work in it.
fs::path skip_wrapping_folders(fs::path top) {
    for (int depth = 0; depth < 3; ++depth) {
        auto folders = list_folders(top);
        std::erase(folders, "__MACOSX");
        if (folders.size() != 1 || folders.front() == "chapters" ||
            !name_after_number(folders.front()).empty()) {
            break;
        }
        top /= folders.front();
    }
    return top;
}

std::string without_final_slash(const fs::path& path) {
    const fs::path normal = path.lexically_normal();
    return normal.has_filename() ? normal : normal.parent_path();
}

}  // namespace

std::vector<Submission> find_submissions(const std::vector<std::string>& folders) {
    std::map<std::string, std::string> typed_by_path;
    for (const auto& folder : folders) {
        if (std::error_code error; !fs::is_directory(folder, error)) {
            throw Error{
                fmt::format("{} is not a folder. Give one folder for each learner, with archives unpacked. "
                            "The pattern class/*/ matches folders only.",
                            folder)};
        }
        typed_by_path.emplace(without_final_slash(fs::absolute(folder)), without_final_slash(folder));
    }
    std::set<std::string> last_parts;
    for (const auto& [path, typed] : typed_by_path) {
        last_parts.insert(fs::path{path}.filename());
    }
    const bool last_parts_differ = last_parts.size() == typed_by_path.size();

    // Names in a legacy encoding, as old archives have them, would otherwise all read alike.
    std::map<std::string, fs::path> roots_by_name;
    for (const auto& [path, typed] : typed_by_path) {
        const std::string shown = last_parts_differ ? fs::path{path}.filename().string() : typed;
        const std::string wanted = replace_all(printable(normalise_text(shown)), "\n", " ");
        std::string name = wanted;
        for (int copy = 2; roots_by_name.contains(name); ++copy) {
            name = fmt::format("{} ({})", wanted, copy);
        }
        roots_by_name[name] = fs::canonical(path);
    }
    std::vector<Submission> submissions;
    for (const auto& [name, root] : roots_by_name) {
        submissions.push_back({name, root, skip_wrapping_folders(root)});
    }
    return submissions;
}

std::vector<Submission> take_shard(const std::vector<Submission>& submissions, const std::string& shard) {
    const auto parts = split(shard, '/');
    const int number = parts.size() == 2 ? parse_int(parts[0]).value_or(0) : 0;
    const int count = parts.size() == 2 ? parse_int(parts[1]).value_or(0) : 0;
    if (number < 1 || number > count) {
        throw Error{fmt::format("--shard takes I/N with I from 1 to N, such as 2/4, not '{}'.", shard)};
    }
    std::vector<Submission> taken;
    for (auto index = static_cast<std::size_t>(number - 1); index < submissions.size();
         index += static_cast<std::size_t>(count)) {
        taken.push_back(submissions[index]);
    }
    return taken;
}

bool holds_any_answer(const Submission& submission, const Exercises& exercises) {
    return std::any_of(exercises.begin(), exercises.end(), [&](const Exercise* exercise) {
        std::error_code error;
        return fs::exists(answer_folder_below(submission.top, *exercise), error);
    });
}

Answer read_submitted(const Workbook& workbook, const Submission& submission, const Exercise& exercise) {
    const fs::path folder = answer_folder_below(submission.top, exercise);
    for (const auto& name : exercise.files) {
        std::error_code unreachable;  // then reading it fails too
        const fs::path real = fs::canonical(folder / name, unreachable);
        if (!unreachable && !is_within(real, submission.root)) {
            return {
                .folder = exercise.folder(),
                .problem = fmt::format("{} is behind a link that leaves the submission, so it was not read.",
                                       (exercise.folder() / name).string())};
        }
    }
    Answer answer = read_answer(workbook, exercise, folder);
    answer.problem =
        replace_all(answer.problem, printable(answer.folder.string()), exercise.folder().string());
    answer.folder = exercise.folder();
    return answer;
}

}  // namespace kata

#include "review/solution.hpp"

#include <fmt/format.h>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/process.hpp"
#include "base/text.hpp"

namespace kata {
namespace {

// Of the normalised texts, so that line ends and encodings show no difference.
std::string unified_diff(const std::string& name, const Answer& answer, const Answer& solution) {
    const TemporaryFolder scratch;
    const auto own = answer.files.find(name);
    write_file(scratch.path() / "answer", own == answer.files.end() ? "" : own->second);
    write_file(scratch.path() / "solution", solution.files.at(name));
    const ProcessResult diff = run_process({.arguments = {"diff", "-a", "-u", "-L", answer.folder / name,
                                                          "-L", solution.folder / name, "answer", "solution"},
                                            .directory = scratch.path()});
    if (diff.ending != Ending::exited || diff.code > 1) {
        throw Error{fmt::format("diff could not compare {}: {}", name, trim(diff.output))};
    }
    return printable(diff.output);
}

std::string paint_diff_line(const std::string& line, bool is_heading, const Style& style) {
    if (is_heading) {
        return style.bold(line);
    }
    if (line.starts_with('-')) {
        return style.red(line);
    }
    if (line.starts_with('+')) {
        return style.green(line);
    }
    return line.starts_with('@') ? style.cyan(line) : line;
}

}  // namespace

Answer read_solution(const Workbook& workbook, const Exercise& exercise) {
    if (!fs::is_directory(workbook.root() / exercise.solution_folder())) {
        throw Error{fmt::format("This edition has no solution to {}.", exercise.label())};
    }
    Answer solution = read_answer(workbook, exercise, exercise.solution_folder());
    if (!solution.problem.empty()) {
        throw Error{solution.problem};
    }
    return solution;
}

std::string render_solution_diff(const Exercise& exercise, const Answer& answer, const Answer& solution,
                                 const Style& style) {
    std::string text;
    for (const auto& name : exercise.files) {
        std::size_t count = 0;
        for (const auto& line : split_lines(unified_diff(name, answer, solution))) {
            text += paint_diff_line(line, ++count <= 2, style) + "\n";
        }
    }
    return text.empty() ? fmt::format("Your files for {} are the same as the solution's.\n", exercise.label())
                        : text;
}

}  // namespace kata

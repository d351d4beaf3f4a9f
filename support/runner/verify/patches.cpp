#include "verify/patches.hpp"

#include "base/encoding.hpp"
#include "base/process.hpp"
#include "base/text.hpp"

namespace kata {

bool is_wrong_answer(const std::string& patch_name) {
    return patch_name.starts_with("wrong_") && patch_name.ends_with(".patch");
}

bool is_right_answer(const std::string& patch_name) {
    return patch_name.starts_with("right_") && patch_name.ends_with(".patch");
}

Answer patched_answer(const Workbook& workbook, const Exercise& exercise, const std::string& patch_name) {
    const Answer solution = read_answer(workbook, exercise, exercise.solution_folder());
    const fs::path patch_file = exercise.patches_folder() / patch_name;
    const std::string patch = read_text(workbook.root() / patch_file);

    const TemporaryFolder scratch;
    const fs::path folder = scratch.path() / "answer";
    write_files(folder, solution.files);
    write_file(scratch.path() / "patch", patch);
    const auto applied =
        run_process({.arguments = {"patch", "-p1", "--force", "--no-backup-if-mismatch", "-i", "../patch"},
                     .directory = folder});

    Answer answer = read_answer(workbook, exercise, folder);
    answer.folder = "(patched)";
    if (!applied.succeeded()) {
        answer.problem =
            patch_file.string() + " does not apply to the solution.\n" + printable(applied.output);
    } else if (list_files(folder) != exercise.files) {
        answer.problem = patch_file.string() + " adds or removes a file.";
    } else if (answer.files == solution.files) {
        answer.problem = patch_file.string() + " changes nothing.";
    } else if (trim(patch).starts_with("--- ") || trim(patch).starts_with("diff ")) {
        answer.problem = patch_file.string() + " must start with a line that says what the answer does.";
    }
    return answer;
}

}  // namespace kata

// A fresh copy of a workbook, or of a part of it: pristine starters, and no progress or build output.
#pragma once

#include <set>

#include "workbook/workbook.hpp"

namespace kata {

struct CopyChoice {
    std::set<const Chapter*> chapters{};
    Exercises solved{};         // the exercises whose solutions go in
    bool author_files = false;  // tests/, with the answer patches, and the CI scripts
};

// Everything is read before anything is written, so a workbook that cannot be copied leaves no half copy.
class WorkbookCopy {
public:
    WorkbookCopy(const Workbook& workbook, const CopyChoice& choice);

    // Throws Error unless the folder is empty or does not exist yet.
    void write_to(const fs::path& folder) const;

private:
    void add_file(const fs::path& path);
    void add_folder(const fs::path& folder);
    void add_chapter(const Chapter& chapter);
    void add_starter(const Exercise& exercise);
    void add_solution(const Exercise& exercise);
    bool leaves_out(const fs::path& path) const;
    std::string without_dead_links(const fs::path& page, std::string text) const;
    void require_usable(const fs::path& folder) const;
    void write_contents(const fs::path& folder) const;

    const Workbook& workbook_;
    FileSet files_;
    std::set<std::string> programs_;
    std::map<std::string, std::string> links_;
};

}  // namespace kata

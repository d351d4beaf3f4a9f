#include "course/scaffold.hpp"

#include <fmt/format.h>

#include <cctype>

#include "base/text.hpp"

namespace kata {
namespace {

constexpr const char* scaffold_header = R"(// Code that learners read but do not edit.
#pragma once

#include <orm/fwd.hpp>
#include <string>
#include <utility>

namespace shop {

class Note {
public:
    explicit Note(std::string code) : code_{std::move(code)} {}

    static void map(orm::Entity<Note>& note);

private:
    friend class orm::Access;
    Note() = default;

    std::string code_;
};

}  // namespace shop
)";

constexpr const char* scaffold_starter = R"(#include "@NAME@.hpp"

#include <orm/orm.hpp>

namespace shop {

// Two lines of story: what went wrong in the shop?
void Note::map(orm::Entity<Note>& note) {
    // TODO: Name the table shop_note.
    note.id<&Note::code_>();
}

}  // namespace shop
)";

constexpr const char* scaffold_test = R"(#include "@NAME@.hpp"

#include <check/check.hpp>

using namespace check;
using shop::Note;

TEST_CASE("a note is saved in the table shop_note") {
    Database db{orm::Model{}.entity<Note>()};

    const auto sql = db.record([](orm::EntityManager& em) { em.persist(Note{"N-1"}); });

    REQUIRE_THAT(sql, inserts(1, "shop_note").because("A table is named after its class until map names it."));
    CHECK(db.rows("SELECT code FROM shop_note") == sql::Rows{{"N-1"}});
}
)";

// "soft_delete" is "Soft delete".
std::string title_from(const std::string& name) {
    std::string title = replace_all(name, "_", " ");
    title.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(title.front())));
    return title;
}

}  // namespace

FileSet exercise_scaffold(const Exercise& exercise) {
    const std::string source = exercise.name + ".cpp";
    const std::string starter = replace_all(scaffold_starter, "@NAME@", exercise.name);
    FileSet files;
    files[exercise.task_file()] = fmt::format("# {}\n", title_from(exercise.name));
    files[exercise.hints_file()] = "## Hint 1\n\n## Hint 2\n\n## Hint 3\n";
    files[exercise.folder() / source] = starter;
    files[exercise.solution_folder() / source] = starter;
    files[exercise.given_folder() / (exercise.name + ".hpp")] = scaffold_header;
    files[exercise.test_file()] = replace_all(scaffold_test, "@NAME@", exercise.name);
    return files;
}

FileSet chapter_scaffold(const Chapter& chapter) {
    FileSet files;
    files[chapter.lesson_file()] = fmt::format("# {}. {}\n", chapter.number, title_from(chapter.name));
    return files;
}

}  // namespace kata

// kata export and kata init. .ci/packaging tries init from a real installation.

#include "fixture/workbook_fixture.hpp"

using fixture::has;

namespace {

// Every file's path and content, and where links point.
std::string everything_below(const kata::fs::path& folder) {
    std::string text;
    for (const auto& entry : kata::fs::recursive_directory_iterator{folder}) {
        text += entry.path().lexically_relative(folder).string() + (entry.exists() ? "\n" : " DANGLES\n");
        text += kata::try_read_file(entry.path()).value_or("");
    }
    return text;
}

kata::ProcessResult kata_in(const fixture::Workbook& book, const kata::fs::path& copy,
                            const std::vector<std::string>& arguments) {
    kata::Process process = book.kata_process(arguments);
    process.environment["KATA_WORKBOOK"] = process.directory = copy;
    return kata::run_process(process);
}

}  // namespace

TEST_CASE("an export holds no answer, wherever one lies in the workbook") {
    const fixture::Workbook book;
    const std::string answer = book.source("add", "return n + 1;");
    for (const char* file :
         {book.add_source, "chapters/01_basics/exercises/01_add/mine.cpp", "chapters/01_basics/notes.md",
          "chapters/01_basics/given/add.cpp.orig", ".kata/backups/add.cpp", "build/add.cpp"}) {
        book.write(file, answer);
    }
    kata::fs::remove(book.root() / "chapters/02_more_sums/solution");
    book.write("chapters/02_more_sums/solution/01_triple/triple.cpp", answer);
    const auto edition = book.outside() / "new/my edition";

    CHECK_THAT(book.kata({"export", edition}).output, has("2 chapters, 3 exercises, no solutions"));
    const std::string all = everything_below(edition);
    for (const char* unwanted : {"\n    return n", ".patch", "solution", "DANGLES", ".kata"}) {
        CHECK_THAT(all, !has(unwanted));
    }
    CHECK(kata::read_file(edition / book.add_source) == book.source("add", "return 0;"));
    CHECK(book.read(book.add_source) == answer);
}

TEST_CASE("a learner can check, take a hint, reset and verify in an export") {
    const fixture::Workbook book;
    book.write("kata", "#!/bin/sh\necho launched\n");
    const auto edition = book.outside() / "edition";
    REQUIRE(book.kata({"export", edition, "--chapters", "1"}).succeeded());

    CHECK(kata::run_process({.arguments = {edition / "kata"}}).output == "launched\n");
    CHECK_THAT(kata_in(book, edition, {}).output, has("Expected 2, but got 0."));
    CHECK_THAT(kata_in(book, edition, {"hint"}).output, has("Look."));
    kata::write_file(edition / book.add_source, book.source("add", "return n + 1;"));
    CHECK(kata_in(book, edition, {"check", "add"}).succeeded());
    CHECK(kata_in(book, edition, {"reset", "add", "--yes"}).succeeded());
    CHECK(kata::read_file(edition / book.add_source) == book.source("add", "return 0;"));
    CHECK(kata_in(book, edition, {"verify"}).succeeded());
    CHECK_THAT(everything_below(edition), !has("triple"));
}

TEST_CASE("an export has the solutions asked for, and links only to what it holds") {
    const fixture::Workbook book;
    book.write(
        "chapters/01_basics/README.md",
        "# 1. Basics\n[next](../02_more_sums/README.md#top) [a](solution/01_add) ![b](solution/02_twice)\n"
        "[task](exercises/01_add/task.md) [up](#top) [web](https://example.org) [&](int n) {}\n");
    const auto edition = book.outside() / "edition";
    REQUIRE(book.kata({"export", edition, "--chapters", "0-1", "--with-solutions", "1.1"}).succeeded());

    CHECK(kata::list_files(edition / "chapters/01_basics/solution") ==
          std::vector<std::string>{"01_add/add.cpp", "01_add/add.hpp"});
    CHECK(kata::read_file(edition / "chapters/01_basics/README.md") ==
          "# 1. Basics\nnext [a](solution/01_add) b\n"
          "[task](exercises/01_add/task.md) [up](#top) [web](https://example.org) [&](int n) {}\n");

    const auto solved = book.outside() / "solved";
    CHECK_THAT(book.kata({"export", solved, "--chapters", "2", "--with-solutions", "all"}).output,
               has("1 solution."));
    CHECK(kata_in(book, solved, {"verify"}).succeeded());
}

TEST_CASE("export and init write only to a new or empty folder") {
    const std::string command = GENERATE("export", "init");
    const fixture::Workbook book;
    const auto used = book.outside() / "used";
    kata::write_file(used / ".hidden", "mine");

    for (const auto& target :
         {used, used / ".hidden", used / "../other/../used", book.root() / "docs/copy"}) {
        CAPTURE(target);
        CHECK(book.kata({command, target}).code == 2);
    }
    CHECK(everything_below(used) == ".hidden\nmine");
    kata::fs::remove(used / ".hidden");
    CHECK(book.kata({command, used}).succeeded());
}

TEST_CASE("an export that cannot be made leaves nothing behind") {
    const fixture::Workbook book;
    const auto edition = book.outside() / "edition";
    const auto refusal = [&](std::vector<std::string> options) {
        options.insert(options.begin(), {"export", edition});
        return book.kata(options).errors;
    };
    CHECK_THAT(refusal({"--chapters", "basic"}), has("Did you mean basics?"));
    CHECK_THAT(refusal({"--chapters", "5-9"}), has("no chapter in '5-9'"));
    CHECK_THAT(refusal({"--chapters", "1.1"}), has("takes whole chapters"));
    CHECK_THAT(refusal({"--chapters", "1", "--with-solutions", "2"}), has("leaves its chapter out"));
    kata::fs::remove_all(book.root() / "solutions");
    CHECK_THAT(refusal({"--with-solutions", "2"}), has("has no solution to copy"));
    kata::fs::remove_all(book.root() / "support/starters/01_basics");
    CHECK_THAT(refusal({}), has("has no pristine starter"));
    CHECK_FALSE(kata::fs::exists(edition));
}

TEST_CASE("init makes a whole workbook from the copy beside the program") {
    const fixture::Workbook book;
    const auto prefix = book.outside() / "prefix";
    kata::fs::create_directories(prefix / "bin");
    kata::fs::copy_file(KATA_PROGRAM, prefix / "bin/kata");
    const kata::Process init{.arguments = {prefix / "bin/kata", "init", "fresh"},
                             .directory = book.outside(),
                             .environment = {{"KATA_WORKBOOK", ""}}};
    CHECK_THAT(kata::run_process(init).output, has("There is no workbook to copy"));

    kata::fs::remove(book.root() / book.add_source);
    kata::fs::create_directories(prefix / "share/persistence-kata");
    kata::fs::rename(book.root(), prefix / "share/persistence-kata/workbook");
    REQUIRE(kata::run_process(init).succeeded());
    kata::fs::remove_all(prefix);
    CHECK_THAT(kata_in(book, book.outside() / "fresh", {"verify", "add", "--pristine", "-v"}).output,
               has("wrong_same") && has(" 0 failed"));
}

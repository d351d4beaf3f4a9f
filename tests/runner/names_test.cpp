#include "workbook/names.hpp"

#include "fixture/workbook_fixture.hpp"

using fixture::has;

namespace {

std::string numbers_named(const kata::Workbook& workbook, const std::vector<std::string>& names) {
    std::vector<std::string> numbers;
    for (const kata::Exercise* exercise : kata::select_exercises(workbook, names)) {
        numbers.push_back(exercise->number);
    }
    return kata::join(numbers, " ");
}

}  // namespace

TEST_CASE("every spelling of a name finds its exercises") {
    const fixture::Workbook book;
    const kata::Workbook workbook{book.root()};

    for (const std::string name :
         {"basics/twice", "twice", "Twice", "1.2", "01.02", "02_twice", "01_basics/02_twice",
          "chapters/01_basics/exercises/02_twice/", "chapters/01_basics/exercises/02_twice/twice.cpp",
          "chapters/01_basics/tests/02_twice_test.cpp", "chapters/01_basics/solution/02_twice",
          "tests/answers/01_basics/02_twice/wrong_same.patch"}) {
        CAPTURE(name);
        CHECK(numbers_named(workbook, {name}) == "1.2");
    }
    for (const std::string name : {"1", "01", "basics", "01_basics", "chapters/01_basics/README.md"}) {
        CAPTURE(name);
        CHECK(numbers_named(workbook, {name}) == "1.1 1.2");
    }
    CHECK(numbers_named(workbook, {"more-sums", book.root() / book.add_source, "1.1"}) == "1.1 2.1");
}

TEST_CASE("a name that is unknown or ambiguous gets the candidates") {
    const fixture::Workbook book;
    book.write("chapters/02_more_sums/exercises/02_add/add.cpp", "");
    const kata::Workbook workbook{book.root()};

    CHECK_THROWS_WITH(numbers_named(workbook, {"add"}), has("could be basics/add or more_sums/add"));
    CHECK_THROWS_WITH(numbers_named(workbook, {"tripel"}), has("Did you mean triple?"));
    CHECK_THROWS_WITH(numbers_named(workbook, {"sums"}), has("Did you mean more_sums?"));
    CHECK_THROWS_WITH(numbers_named(workbook, {"basic/twice"}), has("Did you mean basics/twice"));
    CHECK_THROWS_WITH(numbers_named(workbook, {"1.9"}), has("Chapter 1 has 1.1 to 1.2."));
    for (const std::string name : {"", "9", ".", "/", "chapters"}) {
        CHECK_THROWS_WITH(numbers_named(workbook, {name}), has("There is no exercise or chapter"));
    }
}

TEST_CASE("two exercises with one id are refused") {
    const fixture::Workbook book;
    book.write("chapters/01_basics/exercises/07_add/add.cpp", "");

    CHECK_THROWS_WITH(kata::Workbook{book.root()}, has("have the same id, basics/add"));
}

TEST_CASE("a lesson is found by its chapter or by one of its exercises") {
    const fixture::Workbook book;

    CHECK(book.kata({"lesson"}).output.starts_with("1. Basics\n\nNumbers can be added.\n"));
    CHECK(book.kata({"lesson", "triple"}).output.starts_with("2. More sums\n"));
}

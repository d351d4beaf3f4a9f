#include <check/lesson_check.hpp>
#include <check/temporary_folder.hpp>

#include <filesystem>
#include <fstream>

#include "recorded.hpp"

using namespace check;

namespace {

struct Chapter : TemporaryFolder {
    explicit Chapter(std::string_view readme, std::string_view source = "") {
        std::filesystem::create_directory(path() + "/tests");
        std::ofstream{path() + "/README.md"} << readme;
        std::ofstream{path() + "/tests/lesson_test.cpp"} << source;
    }
};

std::string problems_of(std::string_view readme, std::string_view source = "") {
    const Chapter chapter{readme, source};
    LessonCheck lesson{chapter.path()};
    lesson.add_source("tests/lesson_test.cpp");
    return lesson.problems();
}

std::string complaint_about_block(const std::string& block, const SqlLog& log) {
    const Chapter chapter{"```sql\n" + block + "\n```\n"};
    return complaint(log, LessonCheck{chapter.path()}.next_sql());
}

}  // namespace

TEST_CASE("a lesson's C++ must stand in the test") {
    const std::string_view source = "void f() {\n    one();\n\n    two();\n    // gone();\n    three();\n}\n";
    CHECK(problems_of("```cpp\none();\r\ntwo();\n```\n```java\nanything\n```\n", source).empty());
    CHECK(problems_of("```cpp\nvoid f() {\n  // ...\n  three();\n}\n```\n", source).empty());
    CHECK(problems_of("Text\n```cpp\none();\nthree();\n```\n", source) ==
          "README.md:2: The test's source lacks this C++ block, from its line\n  three();");
    CHECK_THAT(problems_of("```cpp\ntwo();\n// ...\none();\n```\n", source), says("one();"));
    CHECK_THAT(problems_of("```cpp\ngone();\n```\n", source), says("gone();"));
    CHECK_THAT(problems_of("```cpp\none();\n", source), says("never closed"));
}

TEST_CASE("a lesson's links must lead somewhere") {
    CHECK(problems_of("[a](tests/lesson_test.cpp#L3) [b](https://example.org/x) [c](#top) "
                      "`f[0](x)`\n```text\n[d](no)\n```\n")
              .empty());
    CHECK(problems_of("\nSee [a](tests) and [b](gone.md).") ==
          "README.md:2: The link to gone.md leads nowhere.");
    CHECK_THAT(problems_of("[name]: gone.md"), says("gone.md leads nowhere"));
}

TEST_CASE("every SQL block must be checked, and no more") {
    const Chapter chapter{"```sql\nSELECT 1\n```\n\n```sql\nSELECT 2\n```\n"};
    LessonCheck lesson{chapter.path()};
    CHECK_THAT(log_of("SELECT 1"), lesson.next_sql());
    CHECK_THAT(lesson.problems(), says("README.md:5: This SQL block was not checked."));
    CHECK_THAT(log_of("SELECT 2"), lesson.next_sql());
    CHECK(lesson.problems().empty());
    CHECK_THROWS_WITH(lesson.next_sql(), says("no further sql block"));
}

TEST_CASE("an SQL block may be spelt freely but must be true") {
    Database db{{.ddl = shop_ddl}};
    const SqlLog log = db.record([&] {
        sql::Transaction transaction{db.connection()};
        db.connection().execute("SELECT p.id, p.name FROM product p WHERE p.price > ?", {-1});
        db.connection().execute("DELETE FROM image WHERE path = ?", {"a"});
        db.connection().execute("DELETE FROM image WHERE path = ?", {"b"});
        transaction.commit();
    });
    const char* const loosely_spelt =
        "select p.id,p.name\n  from product p where p.price > -1; -- 2 rows\n"
        "DELETE FROM image WHERE path = 'a'\nDELETE FROM image WHERE path = ?";
    for (const char* block :
         {loosely_spelt, "SELECT p.… FROM product …; DELETE …; DELETE … 'b';", "SELECT …\nDELETE …\nDELETE …",
          "SELECT …;\n…;", "…; DELETE … = 'b'", "BEGIN IMMEDIATE; …; COMMIT;"}) {
        INFO(block);
        CHECK(complaint_about_block(block, log).empty());
    }
    for (const char* block :
         {"", "SELECT …", "SELECT …; DELETE …", "SELECT … 'b'", "SELECT …; DELETE …; DELETE …; DELETE …",
          "…; DELETE … = 'B'", "…; DELETE … = 'a'", "SELECT p.id FROM …; …", "SELECT … > 1; …",
          "BEGIN IMMEDIATE; …; ROLLBACK"}) {
        INFO(block);
        CHECK_FALSE(complaint_about_block(block, log).empty());
    }
    CHECK(
        complaint_about_block("SELECT … FROM product p WHERE p.price > ?; UPDATE image SET path = 1", log) ==
        "Expected the SQL of README.md:1, but they differ at `UPDATE image SET path`.");
    CHECK(
        complaint_about_block("CREATE TABLE image (product_id …, path);", db.schema().ddl("image")).empty());
}

TEST_CASE("a lesson finds its README from the test's path") {
    const Chapter chapter{"```cpp\nquoted();\n```\n```sql\nSELECT 1\n```\n"};
    std::ofstream{chapter.path() + "/given.hpp"} << "quoted();\n";
    Lesson lesson{(chapter.path() + "/tests/lesson_test.cpp").c_str()};
    lesson.also_quotes("given.hpp");
    CHECK_THAT(log_of("SELECT 1"), lesson.next_sql());
}

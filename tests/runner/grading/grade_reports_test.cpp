#include "grading/classroom.hpp"

using fixture::has;

TEST_CASE("every report gives the same grades, and names stay text") {
    const fixture::Classroom room;
    room.hand_in("=1+1", "return 7;");
    room.hand_in("<b>\"Kim\", & co", "return 2;");
    room.hand_in("김 민지", "return n + 1;");
    room.hand_in("\xC0\xCC", "\n#error <script>\n");  // 이, as an old archive names it
    const auto run = room.grade({"--only", "1-1", "--csv", "out/g.csv", "--html", "out/g.html", "--junit",
                                 "out/g.xml", "--gradescope", "out/results.json"});

    CHECK(run.code == 1);
    CHECK_THAT(run.output, has("Submission        Score  1\n"
                               "<b>\"Kim\", & co      1/2  ✗✓\n"
                               "=1+1                1/2  ✗✓\n"
                               "김 민지             2/2  ✓✓\n"
                               "이                  1/2  B✓\n"));
    CHECK_THAT(run.output, has("\n이\n  B 1.1 add: add.cpp:8:2: error: "));
    CHECK_THAT(run.output,
               has("    2  1.1 add: two\n    1  1.1 add: one\n    1  1.1 add: (did not build)\n"));

    CHECK(room.read("out/g.csv") ==
          "\xEF\xBB\xBFsubmission,score,max_score,\"basics/add\",\"basics/twice\"\r\n"
          "\"<b>\"\"Kim\"\", & co\",1,2,failed,passed\r\n"
          "\"'=1+1\",1,2,failed,passed\r\n"
          "\"김 민지\",2,2,passed,passed\r\n"
          "\"이\",1,2,compile_error,passed\r\n");

    const std::string page = room.read("out/g.html");
    CHECK_THAT(page,
               has("&lt;b&gt;&quot;Kim&quot;, &amp; co</th><td>1/2</td>") && has("김 민지</th><td>2/2</td>"));
    CHECK_THAT(page, has("&lt;script&gt;") && !has("<script") && !has("<b>"));
    CHECK_THAT(page, has("</meter> 2</td><td>1.1 add</td><td>two</td>"));
    CHECK_THAT(page, has("Passed by</th><td></td><td>1</td><td>4</td>"));

    const std::string junit = room.read("out/g.xml");
    CHECK_THAT(junit, has(R"(<testsuite name="=1+1/basics/add" tests="2" failures="2")"));
    CHECK_THAT(junit, has(R"(classname="&lt;b&gt;&quot;Kim&quot;, &amp; co/basics/twice" name="one")"));
    CHECK((junit.starts_with("<?xml") && junit.ends_with("</testsuite>\n</testsuites>\n")));

    CHECK(nlohmann::json::parse(room.read("out/results.김 민지.json")).at("score") == 2);
    CHECK(nlohmann::json::parse(room.read("out/results.=1+1.json")).at("score") == 1);
}

TEST_CASE("one submission gives Gradescope's results.json") {
    const fixture::Classroom room;
    room.hand_in("submission", "return 2;");
    room.grade({"--only", "basics", "--gradescope", "results.json"});

    CHECK(nlohmann::json::parse(room.read("results.json")) == nlohmann::json::parse(R"({"score": 1, "tests": [
        {"name": "basics/add", "number": "1.1", "score": 0, "max_score": 1, "status": "failed",
         "output": "✓ one\n✗ two\n\nExpected 3, but got 2.", "output_format": "text"},
        {"name": "basics/twice", "number": "1.2", "score": 1, "max_score": 1, "status": "passed",
         "output": "✓ one\n✓ two", "output_format": "text"}]})"));
    CHECK(room.grade({"--only", "twice"}).succeeded());
}

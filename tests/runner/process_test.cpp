#include <csignal>
#include <thread>

#include "base/error.hpp"
#include "base/jobs.hpp"
#include "fixture/workbook_fixture.hpp"

using fixture::has;

namespace {

kata::Process shell_script(const std::string& script) {
    return {.arguments = {"sh", "-c", script}};
}

// Killed processes that nobody has reaped yet are gone too. The kill itself takes a moment.
bool has_gone(const std::string& printed_id) {
    for (int attempt = 0; attempt < 500; ++attempt) {
        const auto status = kata::try_read_file("/proc/" + kata::trim(printed_id) + "/stat");
        if (kill(std::stoi(printed_id), 0) != 0 || (status && kata::contains(*status, ") Z "))) {
            return true;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds{10});
    }
    return false;
}

}  // namespace

TEST_CASE("a process gets its folder and environment, and its output and status come back") {
    const kata::TemporaryFolder folder;
    kata::write_file(folder.path() / "note", "here");
    kata::Process process = shell_script("cat note -; echo \" $WORD\"; echo oops >&2; exit 3");
    process.directory = folder.path();
    process.environment = {{"WORD", "a b"}};
    process.separate_errors = true;
    const auto result = kata::run_process(process);

    CHECK(result.output == "here a b\n");
    CHECK(result.errors == "oops\n");
    CHECK(result.code == 3);
    CHECK(kata::run_process(shell_script("kill -9 $$")).ending == kata::Ending::signalled);
    CHECK_THROWS_WITH(kata::run_process({.arguments = {"no-such-program"}}),
                      has("Cannot run no-such-program"));
}

TEST_CASE("a process that only waits is stopped too") {
    kata::Process process = shell_script("sleep 600");
    process.limits.seconds = 1;

    CHECK(kata::run_process(process).ending == kata::Ending::out_of_time);
}

TEST_CASE("a process leaves no children, whether it ends or is cancelled") {
    CHECK(has_gone(kata::run_process(shell_script("sleep 600 & echo $!")).output));

    const kata::Cancellation cancellation;
    std::string child;
    kata::Process process = shell_script("sleep 600 & echo $!; wait");
    process.on_output = [&](std::string_view output) {
        child = output;
        cancellation.request();
    };
    CHECK_THROWS_AS(kata::run_process(process, cancellation), kata::Cancelled);
    CHECK(has_gone(child));
}

TEST_CASE("Ctrl-C stops the runner and the test that it was running") {
    const fixture::Workbook book;
    const auto id_file = book.outside() / "id";
    book.write(
        book.add_source,
        "#include <signal.h>\n" +
            book.source(
                "add",
                "FILE* id = fopen(\"" + id_file.string() +
                    R"(", "w"); fprintf(id, "%d", getpid()); fclose(id); kill(getppid(), SIGINT); return sleep(600);)"));
    const auto run = book.kata({"check", "add"});

    CHECK(run.ending == kata::Ending::signalled);
    CHECK(run.code == SIGINT);
    CHECK(has_gone(kata::read_file(id_file)));
    CHECK_THAT(book.kata({"list"}).output, has("edited, not checked"));
}

TEST_CASE("parallel jobs all run, and the first error comes back") {
    std::vector<int> runs(50);
    kata::run_in_parallel(runs.size(), 4, [&](std::size_t index) { ++runs[index]; });
    CHECK(runs == std::vector<int>(50, 1));

    CHECK_THROWS_AS(kata::run_in_parallel(9, 3, [](std::size_t) { throw kata::Error{"no"}; }), kata::Error);
}

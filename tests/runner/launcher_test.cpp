// The launcher, with stand-ins for the package manager and the build tools.

#include "fixture/workbook_fixture.hpp"

using fixture::has;

namespace {

class BareMachine {
public:
    BareMachine() {
        const kata::fs::path source = KATA_SOURCE_DIR;
        kata::fs::create_directories(root() / "support/cmake");
        kata::fs::create_directories(bin());
        kata::fs::copy(source / "kata", root());
        kata::fs::copy(source / "support/launcher", root() / "support/launcher");
        kata::write_files(root(), {{"CMakeLists.txt", ""}, {"support/runner/main.cpp", ""}});
        for (const char* tool :
             {"cat", "chmod", "cp", "cut", "dirname", "env", "find", "grep", "head", "mkdir", "mv", "rm"}) {
            kata::fs::create_symlink(kata::find_program(tool).value(), bin() / tool);
        }
        script(bin() / "id", "echo 0");
        script(bin() / "c++", "");
        script(bin() / "make", "");
        script(bin() / "diff", "");
        script(stock() / "patch", "");
        script(stock() / "cmake", R"(echo cmake >>"$CALLS"; : >"$4/build.ninja")"
                                  "\n"
                                  R"(echo "CMAKE_HOME_DIRECTORY:INTERNAL=$2" >"$4/CMakeCache.txt")");
        script(
            stock() / "ninja",
            R"(echo ninja >>"$CALLS"; echo '[kata 1/2] Building'; mkdir -p "$2/bin"; cp "$STOCK/runner" "$2/bin/kata")");
        script(stock() / "runner", R"(printf '<%s>' "$KATA_WORKBOOK" "$@"; exit 1)");
    }

    kata::fs::path root() const { return kata::fs::canonical(folder_.path()) / name; }
    kata::fs::path bin() const { return folder_.path() / "bin"; }
    kata::fs::path stock() const { return folder_.path() / "stock"; }

    static void script(const kata::fs::path& path, const std::string& body) {
        kata::write_file(path, "#!/bin/sh\n" + body + "\n");
        kata::fs::permissions(path, kata::fs::perms::owner_all);
    }

    void add_apt() const {
        script(bin() / "apt-get",
               R"(echo "apt-get $*" >>"$CALLS"; echo noise; [ "$1" != install ] || cp "$STOCK"/* "$PATH")");
    }

    kata::ProcessResult launch() {
        const auto log = folder_.path() / "calls";
        kata::write_file(log, "");
        auto result = kata::run_process({.arguments = {root() / "kata", "check", "a b"},
                                         .directory = "/",
                                         .environment = {{"PATH", bin()},
                                                         {"CALLS", log},
                                                         {"STOCK", stock()},
                                                         {"CXX", ""},
                                                         {"KATA_BUILD_DIR", ""},
                                                         {"KATA_JOBS", "1"}},
                                         .separate_errors = true});
        calls = kata::read_file(log);
        return result;
    }

    std::string name = "my book";
    std::string calls;

private:
    kata::TemporaryFolder folder_;
};

}  // namespace

TEST_CASE("the launcher installs what is missing, builds once and hands over") {
    BareMachine machine;
    machine.add_apt();
    const auto first = machine.launch();

    CHECK(first.output == "<" + machine.root().string() + "><check><a b>");
    CHECK(first.code == 1);
    CHECK_THAT(first.errors, has("kata needs these packages: cmake ninja-build patch") && has("step 1/2"));
    CHECK_THAT(machine.calls, has("--no-install-recommends cmake ninja-build patch"));

    CHECK(machine.launch().errors.empty());
    CHECK(machine.calls.empty());
}

TEST_CASE("the launcher builds again after an edit, and configures again after a move") {
    BareMachine machine;
    machine.add_apt();
    machine.launch();

    kata::fs::last_write_time(machine.root() / "build/runner/runner.stamp",
                              kata::fs::file_time_type::clock::now() - std::chrono::hours{1});
    machine.launch();
    CHECK_THAT(machine.calls, has("ninja") && !has("cmake"));

    const auto old_root = machine.root();
    machine.name = "moved";
    kata::fs::rename(old_root, machine.root());
    machine.launch();
    CHECK_THAT(machine.calls, has("cmake"));
}

TEST_CASE("the launcher uses sudo when it is not root, and prints the commands when it cannot install") {
    BareMachine machine;
    machine.add_apt();
    machine.script(machine.bin() / "id", "echo 1000");
    const auto stuck = machine.launch();

    CHECK(stuck.code == 2);
    CHECK(stuck.output.empty());
    CHECK_THAT(stuck.errors, has("sudo apt-get install cmake ninja-build patch") &&
                                 has("sudo dnf install cmake ninja-build patch") &&
                                 has("brew install cmake ninja gpatch"));

    machine.script(machine.bin() / "sudo", R"(echo "sudo $1" >>"$CALLS"; shift; "$@")");
    CHECK_THAT(machine.launch().output, has("<check>"));
    CHECK_THAT(machine.calls, has("sudo -n"));
}

TEST_CASE("the launcher reports a failed build and never starts the old runner") {
    BareMachine machine;
    machine.add_apt();
    machine.launch();
    kata::fs::remove(machine.root() / "build/runner/runner.stamp");
    machine.script(machine.bin() / "ninja", "echo 'main.cpp:1: error: oops'; exit 1");
    const auto run = machine.launch();

    CHECK(run.code == 2);
    CHECK(run.output.empty());
    CHECK_THAT(run.errors, has("error: oops") && has("the runner does not build"));
}

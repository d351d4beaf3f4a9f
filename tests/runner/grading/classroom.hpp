// A folder of submissions beside the tiny workbook.
#pragma once

#include <nlohmann/json.hpp>

#include "fixture/workbook_fixture.hpp"

namespace fixture {

class Classroom : public Workbook {
public:
    kata::fs::path folder_of(const std::string& learner) const { return outside() / "class" / learner; }

    // Hands in the solutions, with `body` as the answer to 1.1.
    void hand_in(const std::string& learner, const std::string& body) const {
        kata::fs::create_directories(folder_of(learner));
        kata::fs::copy(root() / "solutions", folder_of(learner), kata::fs::copy_options::recursive);
        kata::write_file(add_of(learner), source("add", body));
    }

    kata::fs::path add_of(const std::string& learner) const {
        return folder_of(learner) / "01_basics/01_add/add.cpp";
    }

    kata::Process grade_process(const std::vector<std::string>& options) const {
        std::vector<std::string> arguments{"grade"};
        for (const auto& learner : kata::list_folders(outside() / "class")) {
            arguments.push_back(folder_of(learner));
        }
        arguments.insert(arguments.end(), options.begin(), options.end());
        return kata_process(arguments);
    }

    kata::ProcessResult grade(const std::vector<std::string>& options) const {
        return kata::run_process(grade_process(options));
    }

    // By submission: "SCORE STATUS: MESSAGE", where the last two are those of the first exercise.
    std::map<std::string, std::string> outcomes(std::vector<std::string> options = {}) const {
        options.insert(options.end(), {"--json", "-"});
        const auto run = grade(options);
        INFO(run.errors);
        REQUIRE(run.code != 2);
        std::map<std::string, std::string> found;
        for (const auto& sheet : nlohmann::json::parse(run.output)) {
            const auto& first = sheet.at("exercises").at(0);
            found[sheet.at("submission")] = sheet.at("score").dump() + " " +
                                            first.at("status").get<std::string>() + ": " +
                                            first.at("message").get<std::string>();
        }
        return found;
    }
};

// C++ text for a path, in an answer.
inline std::string literal(const kata::fs::path& path) {
    return "R\"(" + path.string() + ")\"";
}

}  // namespace fixture

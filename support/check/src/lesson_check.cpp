#include <check/lesson_check.hpp>
#include <sql/tokens.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>

#include "markdown.hpp"
#include "rule.hpp"
#include "sql_pattern.hpp"
#include "text.hpp"

namespace check {
namespace {

using CodeLines = std::vector<std::string_view>;

CodeLines code_lines(std::string_view text) {
    CodeLines lines;
    for (const std::string_view line : lines_of(text)) {
        if (!trim(line).empty()) {
            lines.push_back(trim(line));
        }
    }
    return lines;
}

// How many of the block's lines stand in the source, in order, before the first that does not.
std::size_t lines_found(const CodeLines& block, const CodeLines& source) {
    const auto is_gap = [](std::string_view line) {
        return line.starts_with("// ...") || line.starts_with("// …");
    };
    auto from = source.begin();
    for (auto run = block.begin(); run != block.end();) {
        const auto run_end = std::find_if(run, block.end(), is_gap);
        std::ptrdiff_t longest = 0;
        for (auto start = from; start != source.end() && run + longest != run_end; ++start) {
            if (const auto length = std::mismatch(run, run_end, start, source.end()).first - run;
                length > longest) {
                longest = length;
                from = start + length;
            }
        }
        if (run + longest != run_end) {
            return static_cast<std::size_t>(run + longest - block.begin());
        }
        run = run_end == block.end() ? run_end : run_end + 1;
    }
    return block.size();
}

std::string problem_of_code(const CodeBlock& block, const std::vector<std::string>& sources) {
    const CodeLines lines = code_lines(block.text);
    std::size_t found = 0;
    for (const std::string& source : sources) {
        found = std::max(found, lines_found(lines, code_lines(source)));
    }
    return found == lines.size()
               ? ""
               : fmt::format("The test's source lacks this C++ block, from its line\n  {}", lines[found]);
}

bool leads_somewhere(const std::string& chapter, const std::string& target) {
    std::string path = target.substr(0, target.find('#'));
    if (path.find(':') != std::string::npos) {
        return true;
    }
    for (auto space = path.find("%20"); space != std::string::npos; space = path.find("%20")) {
        path.replace(space, 3, " ");
    }
    return std::filesystem::exists(chapter + "/" + path);
}

bool is_sql(const CodeBlock& block) {
    return sql::same_name(block.language, "sql");
}

}  // namespace

LessonCheck::LessonCheck(std::string chapter)
    : chapter_{std::move(chapter)},
      markdown_{std::make_unique<Markdown>(read_markdown(read_text_file(chapter_ + "/README.md")))} {}

LessonCheck::~LessonCheck() = default;

void LessonCheck::add_source(std::string_view path_in_chapter) {
    sources_.push_back(read_text_file(fmt::format("{}/{}", chapter_, path_in_chapter)));
}

SqlMatcher LessonCheck::next_sql() {
    const auto next = std::find_if(
        markdown_->blocks.begin(), markdown_->blocks.end(),
        [&](const CodeBlock& block) { return is_sql(block) && block.line > sql_taken_through_line_; });
    if (next == markdown_->blocks.end()) {
        throw std::out_of_range{"next_sql() was called, but the lesson has no further sql block."};
    }
    sql_taken_through_line_ = next->line;
    return sql_rule([block = *next](const SqlLog& log) {
        const std::string difference = pattern_difference(block.text, log);
        if (difference.empty()) {
            return Finding{};
        }
        return blame(log,
                     fmt::format("Expected the SQL of README.md:{}, but {}.\n\n{}\n\nThis was sent:",
                                 block.line, difference, indented(block.text, 3)),
                     {}, {.detail = Detail::full, .transactions = shows_transaction_bounds(block.text)});
    });
}

std::string LessonCheck::problems() const {
    std::string text;
    const auto report = [&](int line, const std::string& problem) {
        text += problem.empty()
                    ? ""
                    : fmt::format("{}README.md:{}: {}", text.empty() ? "" : "\n\n", line, problem);
    };
    for (const CodeBlock& block : markdown_->blocks) {
        if (!block.closed) {
            report(block.line, "This block is never closed.");
        } else if (sql::same_name(block.language, "cpp") || sql::same_name(block.language, "c++")) {
            report(block.line, problem_of_code(block, sources_));
        } else if (is_sql(block) && block.line > sql_taken_through_line_) {
            report(block.line, "This SQL block was not checked. Add CHECK_THAT(sql, lesson.next_sql()).");
        }
    }
    for (const Link& link : markdown_->links) {
        if (!leads_somewhere(chapter_, link.target)) {
            report(link.line, fmt::format("The link to {} leads nowhere.", link.target));
        }
    }
    return text;
}

}  // namespace check

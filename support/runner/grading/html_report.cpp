// The grades as one offline page: a grid of submissions by exercise, and the commonest failing tests.

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "grading/failure_tally.hpp"
#include "grading/grade_report.hpp"
#include "view/html.hpp"

namespace kata {
namespace {

constexpr std::string_view grid_css = R"css(
body { max-width: none }
.card { width: fit-content; max-width: 100%; padding: 0; overflow-x: auto }
table { border-collapse: collapse }
th, td { padding: .3rem .75rem; border-top: 1px solid var(--line); text-align: left }
thead th { border-top: 0; vertical-align: bottom }
.grid tbody th, .grid tfoot th { position: sticky; left: 0; background: var(--card); white-space: pre }
.grid .exercise { padding: .5rem 0; font-size: 12px; font-weight: 400 }
.exercise span { writing-mode: vertical-rl; rotate: 180deg; white-space: nowrap }
.grid .mark, .grid tfoot td { min-width: 1.4rem; padding: 0; text-align: center }
.grid tfoot td { font-size: 12px }
.mark { color: var(--tone); background: color-mix(in srgb, var(--tone) 16%, transparent);
  border-left: 1px solid var(--card); font-weight: 600 }
.mark > a { display: block; padding: .3rem 0; color: inherit; text-decoration: none }
.why { display: none; position: fixed; z-index: 1; inset: auto 0 0; max-height: 50vh; overflow: auto;
  padding: 1rem 1.25rem; border-top: 2px solid var(--tone); background: var(--card); color: var(--text);
  font-weight: 400; text-align: left }
.why:target { display: block }
.why h3 { margin-top: 0 }
.why a { float: right }
meter { width: 8rem }
)css";

const char* tone_of_grade(Status status) {
    if (status == Status::passed) {
        return "good";
    }
    return status == Status::failed ? "bad" : "warn";
}

class HtmlGradeReport : public GradeReport {
public:
    HtmlGradeReport(const std::string& file, const Roster& roster)
        : file_{file}, class_size_{roster.submissions.size()}, passes_(roster.exercises.size()) {
        std::string top =
            fmt::format("<h1>Grades</h1>\n<p class=muted>{}, {}. Click a mark for its reason.</p>\n<p>",
                        count_of(class_size_, "submission"), count_of(passes_.size(), "exercise"));
        for (const auto& mark : status_marks) {
            top += fmt::format("<span class='badge {}'>{} {}</span> ", tone_of_grade(mark.status),
                               mark.symbol, mark.meaning);
        }
        top += "</p>\n<div class=card><table class=grid>\n<thead><tr><th>Submission</th><th>Score</th>";
        for (const Exercise* exercise : roster.exercises) {
            top += fmt::format("<th class=exercise scope=col><span>{}</span></th>",
                               escape_markup(exercise->label()));
        }
        file_.write(frame_.start + top + "</tr></thead>\n<tbody>\n");
    }

    void add(const GradeSheet& sheet) override {
        std::string row = fmt::format("<tr><th scope=row>{}</th><td>{}/{}</td>",
                                      escape_markup(sheet.submission), sheet.score(), sheet.max_score());
        for (std::size_t index = 0; index < sheet.grades.size(); ++index) {
            row += cell(sheet.submission, sheet.grades[index]);
            passes_[index] += sheet.grades[index].verdict.passed() ? 1U : 0U;
        }
        file_.write(row + "</tr>\n");
        tally_.add(sheet);
    }

    void finish() override {
        std::string bottom = "</tbody>\n<tfoot><tr><th scope=row>Passed by</th><td></td>";
        for (const std::size_t count : passes_) {
            bottom += fmt::format("<td>{}</td>", count);
        }
        file_.write(bottom + "</tr></tfoot>\n</table></div>\n" + commonest_failures() + frame_.end);
    }

private:
    // The reason is shown by the link's target, since the page runs no script.
    std::string cell(const std::string& submission, const Grade& grade) {
        const StatusMark& mark = mark_of(grade.verdict.status);
        if (grade.verdict.passed()) {
            return fmt::format("<td class='mark good'>{}</td>", mark.symbol);
        }
        return fmt::format(
            "<td class='mark {0}'><a href='#why-{1}' title='{2}'>{3}</a><div class=why id='why-{1}'>"
            "<a href='#closed'>Close</a><h3>{4}: {5} {2}</h3><pre>{6}</pre></div></td>",
            tone_of_grade(mark.status), ++reasons_, mark.meaning, mark.symbol, escape_markup(submission),
            escape_markup(grade.exercise->label()), escape_markup(feedback(grade.verdict)));
    }

    // A meter past its `high` is drawn in red.
    std::string commonest_failures() const {
        std::string rows;
        for (const auto& failure : tally_.commonest(20)) {
            rows += fmt::format(
                "<tr><td><meter value={0} max={1} low=0.1 high=0.2 optimum=0></meter> "
                "{0}</td><td>{2}</td><td>{3}</td></tr>\n",
                failure.submissions, class_size_, escape_markup(failure.exercise),
                escape_markup(failure.what));
        }
        if (rows.empty()) {
            return "<p>No test failed.</p>\n";
        }
        return "<h2>Commonest failing tests</h2>\n<div class=card><table>\n"
               "<thead><tr><th>Submissions</th><th>Exercise</th><th>Test</th></tr></thead>\n" +
               rows + "</table></div>\n";
    }

    ReportFile file_;
    DocumentFrame frame_{html_page("Grades", grid_css, DocumentFrame::content)};
    std::size_t class_size_;
    std::vector<std::size_t> passes_;  // by exercise
    std::size_t reasons_ = 0;
    FailureTally tally_;
};

}  // namespace

std::unique_ptr<GradeReport> html_grade_report(const std::string& file, const Roster& roster) {
    return std::make_unique<HtmlGradeReport>(file, roster);
}

}  // namespace kata

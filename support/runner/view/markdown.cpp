#include "view/markdown.hpp"

#include <algorithm>
#include <vector>

#include "base/encoding.hpp"
#include "base/text.hpp"

namespace kata {
namespace {

// The width of "- " or "12. " with its indentation, or 0 when the line starts no list item.
std::size_t list_marker_width(const std::string& line) {
    const auto start = line.find_first_not_of(' ');
    const auto space = line.find(' ', start);
    if (space == std::string::npos) {
        return 0;
    }
    const std::string marker = line.substr(start, space - start);
    const bool numbered = marker.ends_with('.') && parse_int(marker.substr(0, marker.size() - 1));
    return marker == "-" || marker == "*" || numbered ? space + 1 : 0;
}

class MarkdownPage {
public:
    MarkdownPage(std::string_view page, const Style& style, const fs::path& folder)
        : lines_{split_lines(printable(page))}, style_{style}, folder_{folder} {}

    std::string render() {
        while (next_ < lines_.size()) {
            const std::string line = trim(lines_[next_]);
            if (line.empty()) {
                ++next_;
                text_ += text_.empty() || text_.ends_with("\n\n") ? "" : "\n";
            } else if (line.starts_with("```")) {
                code_block();
            } else if (line.starts_with("<!--")) {
                while (next_ < lines_.size() && !contains(lines_[next_++], "-->")) {
                }
            } else if (line.starts_with('#')) {
                ++next_;
                text_ += style_.bold(wrap_words(trim(line.substr(line.find(' ') + 1)), width())) + "\n";
            } else if (line.starts_with('|')) {
                table();
            } else {
                paragraph();
            }
        }
        return text_.ends_with("\n\n") ? text_.substr(0, text_.size() - 1) : text_;
    }

private:
    std::size_t width() const { return std::min<std::size_t>(style_.width, 100); }

    void code_block() {
        const bool is_picture = contains(lines_[next_], "mermaid");
        if (is_picture) {
            text_ += "    " + style_.dim("(A diagram. A Markdown viewer draws it.)") + "\n";
        }
        while (++next_ < lines_.size() && !trim(lines_[next_]).starts_with("```")) {
            text_ += "    " + (is_picture ? style_.dim(lines_[next_]) : style_.cyan(lines_[next_])) + "\n";
        }
        ++next_;
    }

    void paragraph() {
        std::string joined = lines_[next_];
        while (++next_ < lines_.size()) {
            const std::string line = trim(lines_[next_]);
            if (line.empty() || line.starts_with("```") || line.starts_with("<!--") ||
                contains("#|", line.substr(0, 1)) || list_marker_width(line) > 0) {
                break;
            }
            joined += " " + line;
        }
        text_ += wrap_words(inline_text(joined), width(), list_marker_width(joined)) + "\n";
    }

    void table() {
        std::vector<std::vector<std::string>> rows;
        std::vector<std::size_t> widths;
        for (; next_ < lines_.size() && trim(lines_[next_]).starts_with('|'); ++next_) {
            if (lines_[next_].find_first_not_of("|-: ") == std::string::npos) {
                continue;
            }
            auto& row =
                rows.emplace_back(split(replace_all(trim(lines_[next_]).substr(1), "\\|", "\x01"), '|'));
            widths.resize(std::max(widths.size(), row.size()));
            for (std::size_t column = 0; column < row.size(); ++column) {
                row[column] = inline_text(replace_all(trim(row[column]), "\x01", "|"));
                widths[column] = std::max(widths[column], display_width(row[column]) + 2);
            }
        }
        std::size_t total = 0;
        for (const std::size_t column : widths) {
            total += column;
        }
        for (const auto& row : rows) {
            if (total <= style_.width) {
                aligned_row(row, widths, &row == rows.data());
            } else if (&row != rows.data()) {
                stacked_row(row, rows.front());
            }
        }
    }

    void aligned_row(const std::vector<std::string>& row, const std::vector<std::size_t>& widths,
                     bool is_heading) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            line += row[column] + std::string(widths[column] - display_width(row[column]), ' ');
        }
        line.erase(line.find_last_not_of(' ') + 1);
        text_ += "  " + (is_heading ? style_.bold(line) : line) + "\n";
    }

    // For a table wider than the terminal: each cell on its own line, after its heading.
    void stacked_row(const std::vector<std::string>& row, const std::vector<std::string>& headings) {
        for (std::size_t column = 0; column < std::min(row.size(), headings.size()); ++column) {
            if (!row[column].empty()) {
                const std::string label =
                    headings[column].empty() ? "" : style_.dim(headings[column] + ":") + " ";
                text_ += wrap_words((column == 0 ? "- " : "  ") + label + row[column], width(), 4) + "\n";
            }
        }
    }

    std::string inline_text(std::string_view text) const {
        std::string result;
        while (!text.empty()) {
            const auto span = [&](std::string_view open, std::string_view close) {
                return text.starts_with(open) ? text.find(close, open.size()) : std::string_view::npos;
            };
            std::size_t used = 1;
            if (const auto code = span("`", "`"); code != std::string_view::npos) {
                used = code + 1;
                result +=
                    style_.colour ? style_.cyan(text.substr(1, code - 1)) : std::string{text.substr(0, used)};
            } else if (const auto strong = span("**", "**"); strong != std::string_view::npos) {
                used = strong + 2;
                result += style_.bold(inline_text(text.substr(2, strong - 2)));
            } else if (const auto label = span("[", "]"); label != std::string_view::npos &&
                                                          text.substr(label).starts_with("](") &&
                                                          contains(text.substr(label), ")")) {
                used = text.find(')', label) + 1;
                result += link(text.substr(1, label - 1), text.substr(label + 2, used - label - 3));
            } else {
                result += text.front();
            }
            text.remove_prefix(used);
        }
        return result;
    }

    std::string link(std::string_view label, std::string_view address) const {
        const std::string target =
            contains(address, "://") ? std::string{address} : (folder_ / address).lexically_normal().string();
        if (target.ends_with(replace_all(std::string{label}, "`", ""))) {
            return style_.cyan(target);
        }
        return inline_text(label) + (address.starts_with('#') ? "" : " " + style_.dim("(" + target + ")"));
    }

    std::vector<std::string> lines_;
    const Style& style_;
    const fs::path& folder_;
    std::size_t next_ = 0;
    std::string text_;
};

}  // namespace

std::string render_markdown(std::string_view page, const Style& style, const fs::path& folder) {
    return MarkdownPage{page, style, folder}.render();
}

}  // namespace kata

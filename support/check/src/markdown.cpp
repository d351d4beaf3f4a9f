#include "markdown.hpp"

#include "text.hpp"

namespace check {
namespace {

void add_links(std::string_view line, int number, std::vector<Link>& links) {
    bool in_code = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        in_code = in_code != (line[i] == '`');
        const bool defines =
            line.starts_with('[') && !line.starts_with("[^") && line.substr(i).starts_with("]: ");
        if (!in_code && (defines || line.substr(i).starts_with("]("))) {
            const std::string_view rest = trim(line.substr(i + 2));
            const std::string_view target = rest.starts_with('<') ? rest.substr(1, rest.find('>') - 1)
                                                                  : rest.substr(0, rest.find_first_of(") "));
            links.push_back({std::string{target}, number});
        }
    }
}

}  // namespace

Markdown read_markdown(std::string_view text) {
    Markdown markdown;
    int number = 0;
    for (const std::string_view line : lines_of(text)) {
        ++number;
        const bool fence = trim(line).starts_with("```");
        const bool in_block = !markdown.blocks.empty() && !markdown.blocks.back().closed;
        if (fence && in_block) {
            markdown.blocks.back().closed = true;
        } else if (fence) {
            const std::string_view info = trim(trim(line).substr(3));
            markdown.blocks.push_back({std::string{info.substr(0, info.find(' '))}, "", number});
        } else if (in_block) {
            markdown.blocks.back().text.append(line).append("\n");
        } else {
            add_links(line, number, markdown.links);
        }
    }
    return markdown;
}

}  // namespace check

// The fenced code blocks and the links of a Markdown text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace check {

struct CodeBlock {
    std::string language;
    std::string text;
    int line = 0;  // of the opening fence
    bool closed = false;
};

struct Link {
    std::string target;
    int line = 0;
};

struct Markdown {
    std::vector<CodeBlock> blocks;
    std::vector<Link> links;
};

Markdown read_markdown(std::string_view text);

}  // namespace check

// A text that may be taller than the screen, and the part of it that is in view.
#pragma once

#include <string>
#include <vector>

#include "watch/keys.hpp"

namespace kata {

class Pager {
public:
    // The position stays, as far as the new rows allow.
    void set_rows(std::vector<std::string> rows) { rows_ = std::move(rows); }
    void set_height(std::size_t height) { height_ = height; }

    // Keys that do not scroll are ignored.
    void scroll(Key key);
    void scroll_to(std::size_t row) { top_ = row; }

    // Scrolls no further than is needed to see the row.
    void reveal(std::size_t row);

    // As many rows as the height, empty ones past the end.
    std::vector<std::string> view() const;
    std::size_t rows_above() const;
    std::size_t rows_below() const;

private:
    std::size_t last_top() const;

    std::vector<std::string> rows_;
    std::size_t height_ = 1;
    std::size_t top_ = 0;
};

}  // namespace kata

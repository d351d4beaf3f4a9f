#include "watch/pager.hpp"

#include <algorithm>

namespace kata {

void Pager::scroll(Key key) {
    const std::size_t top = rows_above();
    const std::size_t page = std::max<std::size_t>(height_, 3) - 2;  // two rows stay, to read on from
    if (key == Key::up || key == Key::page_up) {
        top_ = top - std::min(top, key == Key::up ? 1 : page);
    } else if (key == Key::down || key == Key::page_down) {
        top_ = std::min(last_top(), top + (key == Key::down ? 1 : page));
    } else if (key == Key::top || key == Key::bottom) {
        top_ = key == Key::top ? 0 : last_top();
    }
}

void Pager::reveal(std::size_t row) {
    top_ = std::min(rows_above(), row);
    if (row >= top_ + height_) {
        top_ = row + 1 - height_;
    }
}

std::vector<std::string> Pager::view() const {
    std::vector<std::string> rows(rows_.begin() + static_cast<std::ptrdiff_t>(rows_above()),
                                  rows_.end() - static_cast<std::ptrdiff_t>(rows_below()));
    rows.resize(height_);
    return rows;
}

std::size_t Pager::rows_above() const {
    return std::min(top_, last_top());
}

std::size_t Pager::rows_below() const {
    return last_top() - rows_above();
}

std::size_t Pager::last_top() const {
    return rows_.size() - std::min(rows_.size(), height_);
}

}  // namespace kata

// The whole terminal, borrowed: single keys in, rows out. It is given back as it was found.
#pragma once

#include <termios.h>

#include <chrono>
#include <functional>
#include <string>
#include <vector>

#include "watch/keys.hpp"

namespace kata {

struct ScreenSize {
    std::size_t rows = 0;
    std::size_t columns = 0;

    bool operator==(const ScreenSize&) const = default;
};

class Terminal {
public:
    // Whether input and output are a terminal that can move its cursor.
    static bool is_available();

    Terminal() { take(); }
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;
    ~Terminal() { give_back(); }

    static ScreenSize size();

    // Returns as soon as there are keys. Throws Cancelled on Ctrl-C, and when the terminal has gone.
    std::vector<Key> read_keys(std::chrono::milliseconds patience);

    // Writes only the rows that changed, so nothing flickers and a selection stays.
    void draw(const std::vector<std::string>& rows);

    // Runs `work` on the ordinary screen.
    void step_aside(const std::function<void()>& work);

private:
    void take();
    void give_back();

    termios original_{};
    KeyDecoder decoder_;
    std::vector<std::string> drawn_;
    ScreenSize drawn_size_;
};

}  // namespace kata

#include "watch/terminal.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>

#include "base/cancellation.hpp"
#include "view/console.hpp"
#include "view/style.hpp"

namespace kata {
namespace {

// The second screen, no cursor, no wrapping, and pasted text marked as such.
constexpr std::string_view take_screen = "\x1B[?1049h\x1B[?25l\x1B[?7l\x1B[?2004h";
constexpr std::string_view give_screen_back = "\x1B[?2004l\x1B[?7h\x1B[?25h\x1B[?1049l";

}  // namespace

bool Terminal::is_available() {
    return is_terminal(stdin) && is_terminal(stdout) && environment_value("TERM") != "dumb";
}

ScreenSize Terminal::size() {
    winsize size{};
    const bool known = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0;
    return known ? ScreenSize{size.ws_row, size.ws_col} : ScreenSize{24, 80};
}

std::vector<Key> Terminal::read_keys(std::chrono::milliseconds patience) {
    pollfd input{STDIN_FILENO, POLLIN, 0};
    const int ready = poll(&input, 1, static_cast<int>(patience.count()));
    Cancellation{}.throw_if_requested();
    if (ready <= 0) {
        return decoder_.finish();
    }
    char bytes[256];
    const ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
    if (count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN)) {
        throw Cancelled{};
    }
    return decoder_.decode({bytes, count > 0 ? static_cast<std::size_t>(count) : 0});
}

void Terminal::draw(const std::vector<std::string>& rows) {
    std::string output;
    if (const ScreenSize now = size(); now != drawn_size_) {
        output = "\x1B[2J";
        drawn_.clear();
        drawn_size_ = now;
    }
    drawn_.resize(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (rows[row] != drawn_[row]) {
            output += fmt::format("\x1B[{};1H\x1B[K{}", row + 1, rows[row]);
        }
    }
    drawn_ = rows;
    if (!output.empty()) {
        print(output);
    }
}

void Terminal::step_aside(const std::function<void()>& work) {
    give_back();
    try {
        work();
    } catch (...) {
        take();
        throw;
    }
    take();
}

void Terminal::take() {
    tcgetattr(STDIN_FILENO, &original_);
    termios raw = original_;
    raw.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    raw.c_iflag &= ~static_cast<tcflag_t>(IXON);  // Ctrl-S, meant for the editor, would freeze the screen
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    // As signals these two would leave the terminal as it is now. Ctrl-Z arrives as a key instead.
    raw.c_cc[VSUSP] = _POSIX_VDISABLE;
    raw.c_cc[VQUIT] = _POSIX_VDISABLE;
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    print(take_screen);
    drawn_size_ = {};
}

void Terminal::give_back() {
    print(give_screen_back);
    tcsetattr(STDIN_FILENO, TCSANOW, &original_);
}

}  // namespace kata

#include "temporal.hpp"

#include <fmt/format.h>

#include <chrono>
#include <limits>
#include <stdexcept>

namespace orm::detail {
namespace {

constexpr std::int64_t seconds_in_a_day = 86'400;

std::int64_t days_since_1970(std::chrono::year_month_day date) {
    if (!date.ok()) {
        throw std::invalid_argument{fmt::format("{:04}-{:02}-{:02} is not a day of the calendar",
                                                int{date.year()}, unsigned{date.month()},
                                                unsigned{date.day()})};
    }
    return std::chrono::sys_days{date}.time_since_epoch().count();
}

// With any other number of digits in the year, text order would not be time order.
std::chrono::year_month_day date_after_1970(std::int64_t days) {
    using std::chrono::year;
    if (days < days_since_1970(year{0} / 1 / 1) || days > days_since_1970(year{9999} / 12 / 31)) {
        throw std::invalid_argument{"the year is not between 0000 and 9999"};
    }
    return std::chrono::sys_days{std::chrono::days{days}};
}

std::string date_as_text(std::int64_t days) {
    const std::chrono::year_month_day date = date_after_1970(days);
    return fmt::format("{:04}-{:02}-{:02}", int{date.year()}, unsigned{date.month()}, unsigned{date.day()});
}

std::string time_as_text(std::int64_t ticks, std::int64_t ticks_per_second) {
    if (ticks < 0 || ticks >= seconds_in_a_day * ticks_per_second) {
        throw std::invalid_argument{"a time of day is from 00:00:00 up to, but not including, 24:00:00"};
    }
    const std::int64_t seconds = ticks / ticks_per_second;
    std::string text = fmt::format("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    if (ticks_per_second > 1) {
        text += '.';
        for (std::int64_t place = ticks_per_second / 10; place > 0; place /= 10) {
            text += static_cast<char>('0' + ticks / place % 10);
        }
    }
    return text;
}

// Takes the parts of an ISO text from left to right.
class IsoReader {
public:
    IsoReader(std::string_view text, std::string_view example) : rest_(text), example_(example) {}

    std::int64_t date() {
        const std::chrono::year year{number(4)};
        separator("-");
        const int month = number(2);
        separator("-");
        return days_since_1970(year / month / number(2));
    }

    // Digits that are finer than a tick are dropped.
    std::int64_t time(std::int64_t ticks_per_second) {
        const std::int64_t hour = number(2);
        separator(":");
        const std::int64_t minute = number(2);
        separator(":");
        const std::int64_t second = number(2);
        if (hour > 23 || minute > 59 || second > 59) {
            throw std::invalid_argument{
                fmt::format("{:02}:{:02}:{:02} is not a time of day", hour, minute, second)};
        }
        std::int64_t ticks = (hour * 3600 + minute * 60 + second) * ticks_per_second;
        if (!rest_.empty()) {
            separator(".");
            std::int64_t place = ticks_per_second;
            do {
                place /= 10;
                ticks += number(1) * place;
            } while (!rest_.empty());
        }
        return ticks;
    }

    void separator(std::string_view choices) { take(choices); }

    void end() const {
        if (!rest_.empty()) {
            refuse();
        }
    }

private:
    int number(int digits) {
        int value = 0;
        for (int index = 0; index < digits; ++index) {
            value = value * 10 + (take("0123456789") - '0');
        }
        return value;
    }

    char take(std::string_view choices) {
        if (rest_.empty() || choices.find(rest_.front()) == std::string_view::npos) {
            refuse();
        }
        const char taken = rest_.front();
        rest_.remove_prefix(1);
        return taken;
    }

    [[noreturn]] void refuse() const {
        throw std::invalid_argument{fmt::format("it is not written like {}", example_)};
    }

    std::string_view rest_;
    std::string_view example_;
};

std::int64_t parse_timestamp(const ScalarInfo& type, std::string_view text) {
    __extension__ using WideTicks = __int128;
    IsoReader reader{text, "2026-03-01 09:30:00"};
    const WideTicks days = reader.date();
    reader.separator(" T");
    const WideTicks ticks =
        days * seconds_in_a_day * type.ticks_per_second + reader.time(type.ticks_per_second);
    if (ticks < std::numeric_limits<std::int64_t>::min() ||
        ticks > std::numeric_limits<std::int64_t>::max()) {
        throw std::invalid_argument{"it is too far from 1970 for the member's unit; use a coarser one"};
    }
    return static_cast<std::int64_t>(ticks);
}

}  // namespace

std::int64_t days_of_date(const void* year_month_day) {
    return days_since_1970(*static_cast<const std::chrono::year_month_day*>(year_month_day));
}

void set_days_of_date(void* year_month_day, std::int64_t days) {
    *static_cast<std::chrono::year_month_day*>(year_month_day) = date_after_1970(days);
}

std::string format_temporal(const ScalarInfo& type, std::int64_t ticks) {
    if (type.kind == Scalar::date) {
        return date_as_text(ticks);
    }
    if (type.kind == Scalar::time) {
        return time_as_text(ticks, type.ticks_per_second);
    }
    // Division rounds towards zero, but a moment before 1970 belongs to the day before.
    const std::int64_t ticks_per_day = seconds_in_a_day * type.ticks_per_second;
    const std::int64_t days_back = ticks % ticks_per_day < 0 ? 1 : 0;
    return date_as_text(ticks / ticks_per_day - days_back) + ' ' +
           time_as_text(ticks % ticks_per_day + days_back * ticks_per_day, type.ticks_per_second);
}

std::int64_t parse_temporal(const ScalarInfo& type, std::string_view text) {
    if (type.kind == Scalar::date) {
        IsoReader reader{text, "2026-03-01"};
        const std::int64_t days = reader.date();
        reader.end();
        return days;
    }
    if (type.kind == Scalar::time) {
        return IsoReader{text, "09:30:00"}.time(type.ticks_per_second);
    }
    return parse_timestamp(type, text);
}

}  // namespace orm::detail

// Which C++ types fit one column by themselves, and how compiled code gets at their value.
#pragma once

#include <orm/decimal.hpp>
#include <sql/cell.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

namespace orm::detail {

enum class Scalar { none, boolean, integer, real, text, blob, decimal, date, time, timestamp };

struct ScalarInfo {
    Scalar kind = Scalar::none;

    // Numbers and enums.
    std::size_t size = 0;
    bool is_signed = false;

    // A date counts days from 1970. A time counts ticks from midnight, and a timestamp ticks from 1970.
    std::int64_t ticks_per_second = 0;
    std::int64_t (*ticks)(const void* value) = nullptr;
    void (*set_ticks)(void* value, std::int64_t ticks) = nullptr;
};

template <class T>
constexpr ScalarInfo describe_number() {
    if constexpr (std::is_same_v<T, bool>) {
        return {Scalar::boolean};
    } else if constexpr (std::is_enum_v<T>) {
        return {Scalar::integer, sizeof(T), std::is_signed_v<std::underlying_type_t<T>>};
    } else if constexpr (std::is_integral_v<T> && sizeof(T) <= sizeof(std::int64_t)) {
        return {Scalar::integer, sizeof(T), std::is_signed_v<T>};
    } else if constexpr (std::is_same_v<T, float> || std::is_same_v<T, double>) {
        return {Scalar::real, sizeof(T), true};
    } else {
        return {};
    }
}

template <class T>
inline constexpr ScalarInfo scalar_info = describe_number<T>();

template <>
inline constexpr ScalarInfo scalar_info<std::string>{Scalar::text};

template <>
inline constexpr ScalarInfo scalar_info<sql::Blob>{Scalar::blob};

template <>
inline constexpr ScalarInfo scalar_info<Decimal>{Scalar::decimal};

std::int64_t days_of_date(const void* year_month_day);
void set_days_of_date(void* year_month_day, std::int64_t days);

template <>
inline constexpr ScalarInfo scalar_info<std::chrono::year_month_day>{
    .kind = Scalar::date, .ticks = days_of_date, .set_ticks = set_days_of_date};

// Seconds, milliseconds, microseconds or nanoseconds.
template <class Duration>
concept DecimalSeconds =
    std::is_integral_v<typename Duration::rep> && std::is_signed_v<typename Duration::rep> &&
    sizeof(typename Duration::rep) == sizeof(std::int64_t) && Duration::period::num == 1 &&
    (Duration::period::den == 1 || Duration::period::den == 1'000 || Duration::period::den == 1'000'000 ||
     Duration::period::den == 1'000'000'000);

template <class Duration>
    requires DecimalSeconds<Duration> || std::is_same_v<Duration, std::chrono::days>
inline constexpr ScalarInfo scalar_info<std::chrono::sys_time<Duration>>{
    .kind = DecimalSeconds<Duration> ? Scalar::timestamp : Scalar::date,
    .ticks_per_second = Duration::period::den,
    .ticks = [](const void* value) -> std::int64_t {
        return static_cast<const std::chrono::sys_time<Duration>*>(value)->time_since_epoch().count();
    },
    .set_ticks =
        [](void* value, std::int64_t ticks) {
            *static_cast<std::chrono::sys_time<Duration>*>(value) =
                std::chrono::sys_time<Duration>{Duration{ticks}};
        }};

template <DecimalSeconds Duration>
inline constexpr ScalarInfo scalar_info<std::chrono::hh_mm_ss<Duration>>{
    .kind = Scalar::time,
    .ticks_per_second = Duration::period::den,
    .ticks = [](const void* value) -> std::int64_t {
        return static_cast<const std::chrono::hh_mm_ss<Duration>*>(value)->to_duration().count();
    },
    .set_ticks =
        [](void* value, std::int64_t ticks) {
            *static_cast<std::chrono::hh_mm_ss<Duration>*>(value) =
                std::chrono::hh_mm_ss<Duration>{Duration{ticks}};
        }};

}  // namespace orm::detail

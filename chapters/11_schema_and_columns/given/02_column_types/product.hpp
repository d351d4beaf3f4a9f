// A product, with a member of each type that needs more thought than an int.
#pragma once

#include <orm/decimal.hpp>
#include <orm/fwd.hpp>
#include <sql/cell.hpp>

#include <chrono>
#include <string>

namespace shop {

using Date = std::chrono::year_month_day;
using TimeOfDay = std::chrono::hh_mm_ss<std::chrono::seconds>;
using Timestamp = std::chrono::sys_time<std::chrono::milliseconds>;

struct Product {
    static void map(orm::Entity<Product>& product);

    std::string id;
    orm::Decimal price;
    Date released_on{};
    TimeOfDay order_cutoff;  // orders placed before it leave on the same day
    Timestamp updated_at;
    std::string description;
    sql::Blob photo;
};

}  // namespace shop

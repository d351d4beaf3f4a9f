// An order with two amounts of money.
#pragma once

#include "money.hpp"

#include <orm/orm.hpp>

#include <optional>
#include <string>
#include <utility>

namespace shop {

class Order {
public:
    struct Fields;

    static void map(orm::Entity<Order>& order);

    Order(std::string number, Money total, std::optional<Money> discount)
        : number_(std::move(number)), total_(total), discount_(discount) {}

    const std::string& number() const { return number_; }
    Money total() const { return total_; }
    std::optional<Money> discount() const { return discount_; }

private:
    friend class orm::Access;
    Order() = default;

    std::string number_;
    Money total_;
    std::optional<Money> discount_;
};

struct Order::Fields {
    static constexpr auto total = orm::field<&Order::total_>;
};

}  // namespace shop

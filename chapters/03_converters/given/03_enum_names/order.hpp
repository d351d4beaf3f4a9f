// An order, and the states that it goes through.
#pragma once

#include <orm/fwd.hpp>
#include <sql/sql.hpp>

#include <string>
#include <utility>

namespace shop {

// on_hold is new in this release.
enum class OrderState { payment_waiting, on_hold, preparing, shipped, canceled };

class Order {
public:
    static void map(orm::Entity<Order>& order);

    Order(std::string number, OrderState state) : number_(std::move(number)), state_(state) {}

    OrderState state() const { return state_; }

private:
    friend class orm::Access;
    Order() = default;

    std::string number_;
    OrderState state_ = OrderState::payment_waiting;
};

// Brings the rows of the last release up to date. Runs at each start, before any order is loaded.
void migrate_order_states(sql::Connection& connection);

}  // namespace shop

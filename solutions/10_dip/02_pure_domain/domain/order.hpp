// The tills in the shop's new branches use this class too.
// They have no database, and are built without the mapper.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace shop {

struct OrderNo {
    std::string value;
};

struct OrderLine {
    std::string product_id;
    int quantity = 0;
};

enum class OrderState { placed, canceled };

class Order {
public:
    Order(OrderNo number, std::vector<OrderLine> lines, OrderState state = OrderState::placed)
        : number_(std::move(number)), lines_(std::move(lines)), state_(state) {}

    const OrderNo& number() const { return number_; }
    const std::vector<OrderLine>& lines() const { return lines_; }
    OrderState state() const { return state_; }

    void add_line(OrderLine line) { lines_.push_back(std::move(line)); }
    void cancel() { state_ = OrderState::canceled; }

private:
    OrderNo number_;
    std::vector<OrderLine> lines_;
    OrderState state_;
};

}  // namespace shop

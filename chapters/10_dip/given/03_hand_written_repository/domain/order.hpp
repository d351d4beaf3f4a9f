// An order that knows nothing of how it is stored.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace shop {

struct OrderLine {
    std::string product_id;
    int quantity = 0;
};

class Order {
public:
    Order(std::string number, std::string orderer_id)
        : number_(std::move(number)), orderer_id_(std::move(orderer_id)) {}

    const std::string& number() const { return number_; }
    const std::string& orderer_id() const { return orderer_id_; }
    const std::vector<OrderLine>& lines() const { return lines_; }

    void add_line(OrderLine line) { lines_.push_back(std::move(line)); }

private:
    std::string number_;
    std::string orderer_id_;
    std::vector<OrderLine> lines_;
};

}  // namespace shop

// An order, as far as the first exercise needs it.
#pragma once

#include <orm/fwd.hpp>

#include <cstdint>
#include <string>
#include <utility>

namespace shop {

class Order {
public:
    static void map(orm::Entity<Order>& order);

    Order(std::string number, std::string orderer_name, std::int64_t total)
        : number_(std::move(number)), orderer_name_(std::move(orderer_name)), total_(total) {}

    const std::string& number() const { return number_; }
    const std::string& orderer_name() const { return orderer_name_; }
    std::int64_t total() const { return total_; }

private:
    friend class orm::Access;  // the mapper makes a blank order, then fills it from a row
    Order() = default;

    std::string number_;
    std::string orderer_name_;
    std::int64_t total_ = 0;
};

}  // namespace shop

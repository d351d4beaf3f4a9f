// An order whose address can change until it has shipped.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>

namespace shop {

class AlreadyShippedError : public std::runtime_error {
public:
    explicit AlreadyShippedError(const std::string& number)
        : std::runtime_error("Order " + number + " has already shipped.") {}
};

class Order {
public:
    static void map(orm::Entity<Order>& order) {
        order.table("purchase_order");
        order.id<&Order::number_>("order_number");
        order.column<&Order::address_>("shipping_address");
        order.column<&Order::shipped_>();
        order.column<&Order::total_>("total_amounts");
    }

    Order(std::string number, std::string address, std::int64_t total)
        : number_(std::move(number)), address_(std::move(address)), total_(total) {}

    void change_address(std::string address) {
        if (shipped_) {
            throw AlreadyShippedError{number_};
        }
        address_ = std::move(address);
    }

private:
    friend class orm::Access;
    Order() = default;

    std::string number_;
    std::string address_;
    bool shipped_ = false;
    std::int64_t total_ = 0;
};

}  // namespace shop

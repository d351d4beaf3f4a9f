// The Order aggregate, and the fields by which a query can name its members. shop_model.hpp maps it.
#pragma once

#include <orm/field.hpp>
#include <orm/list.hpp>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "values.hpp"

namespace shop {

struct Orderer {
    MemberId member_id;
    std::string name;  // as it was when the order was placed
};

struct Address {
    std::string zipcode;
    std::string street;
};

struct OrderLine {
    ProductId product_id;
    Money price;
    int quantity = 0;
};

// An order has at least one line.
class Order {
public:
    struct Fields;

    Order(OrderNo number, Orderer orderer, Address address, std::vector<OrderLine> lines)
        : number_(std::move(number)),
          orderer_(std::move(orderer)),
          address_(std::move(address)),
          lines_(std::move(lines)) {
        for (const OrderLine& line : lines_) {
            total_.won += line.price.won * line.quantity;
        }
    }

    void cancel() { state_ = OrderState::canceled; }
    // Sends another product at the same price.
    void substitute(std::size_t line, ProductId product) { lines_.at(line).product_id = std::move(product); }

    const OrderNo& number() const { return number_; }
    const Orderer& orderer() const { return orderer_; }
    const Address& address() const { return address_; }
    OrderState state() const { return state_; }
    Money total() const { return total_; }
    const orm::List<OrderLine>& lines() const { return lines_; }

private:
    friend class orm::Access;
    friend struct orm::Mapping<Order>;
    Order() = default;

    OrderNo number_;
    Orderer orderer_;
    Address address_;
    OrderState state_ = OrderState::preparing;
    Money total_;
    orm::List<OrderLine> lines_;
};

struct Order::Fields {
    static constexpr auto number = orm::field<&Order::number_>;
    static constexpr auto orderer_id = orm::field<&Order::orderer_, &Orderer::member_id>;
    static constexpr auto orderer_name = orm::field<&Order::orderer_, &Orderer::name>;
    static constexpr auto zipcode = orm::field<&Order::address_, &Address::zipcode>;
    static constexpr auto street = orm::field<&Order::address_, &Address::street>;
    static constexpr auto state = orm::field<&Order::state_>;
    static constexpr auto total = orm::field<&Order::total_>;
    static constexpr auto lines = orm::field<&Order::lines_>;
    static constexpr auto line_product_id = orm::field<&Order::lines_, &OrderLine::product_id>;
};

}  // namespace shop

// How many pieces of an item are in the warehouse. It is never negative.
#pragma once

#include <orm/embeddable.hpp>

#include <stdexcept>

namespace shop {

class OutOfStock : public std::runtime_error {
public:
    OutOfStock() : std::runtime_error("There are not that many in stock.") {}
};

class Stock {
public:
    static void map(orm::Embeddable<Stock>& stock) { stock.column<&Stock::quantity_>("stock_quantity"); }

    void take(int count) {
        if (count > quantity_) {
            throw OutOfStock{};
        }
        quantity_ -= count;
    }

    void put_back(int count) { quantity_ += count; }
    int quantity() const { return quantity_; }

private:
    int quantity_ = 0;
};

}  // namespace shop

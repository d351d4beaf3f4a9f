// What the packing station sees of an order. It has no table of its own.
#pragma once

#include <orm/fwd.hpp>

#include <string>

#include "values.hpp"

namespace shop {

struct OrderSummary {
    static void map(orm::Entity<OrderSummary>& summary);

    // For the screen on the wall, which visitors can see.
    void hide_orderer() { orderer_name = "***"; }

    OrderNo number;
    std::string orderer_name;
    OrderState state{};
    ProductId first_product;
    int pieces = 0;
};

}  // namespace shop

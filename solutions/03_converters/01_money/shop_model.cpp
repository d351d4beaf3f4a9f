#include "shop_model.hpp"

#include "money.hpp"
#include "order.hpp"

#include <cstdint>

namespace shop {

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");
    order.column<&Order::total_>("total_amounts");
    order.column<&Order::discount_>();
}

orm::Model shop_model() {
    // An absent discount never reaches these functions: the mapper stores NULL by itself.
    const orm::Converter<Money, std::int64_t> as_won{
        .to_column = [](const Money& money) { return money.won(); },
        .from_column = [](std::int64_t won) { return Money{won}; },
    };

    orm::Model model;
    model.entity<Order>();
    model.converter(as_won);
    return model;
}

}  // namespace shop

#include "shop_model.hpp"

#include "money.hpp"
#include "order.hpp"

#include <cstdint>
#include <string>

namespace shop {

// The report of large orders ranks '900 won' above '12000 won', since it compares text.
// And whoever adds a Money member has to remember this converter.
void Order::map(orm::Entity<Order>& order) {
    const orm::Converter<Money, std::string> as_text{
        .to_column = [](const Money& money) { return std::to_string(money.won()) + " won"; },
        .from_column = [](const std::string& text) { return Money{std::stoll(text)}; },
    };

    order.table("purchase_order");
    order.id<&Order::number_>("order_number");
    // TODO: Take the converter off these members.
    order.column<&Order::total_>("total_amounts").convert(as_text);
    order.column<&Order::discount_>().convert(as_text);
}

orm::Model shop_model() {
    orm::Model model;
    model.entity<Order>();
    // TODO: Store every Money as an integer.
    return model;
}

}  // namespace shop

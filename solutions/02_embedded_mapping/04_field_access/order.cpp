#include "order.hpp"

#include <orm/orm.hpp>

namespace shop {

// Loading fills the fields directly, so it never meets the rules below.
void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number_>("order_number");
    order.column<&Order::state_>();
    order.embedded<&Order::shipping_info_>();
}

void Order::cancel() {
    require_open();
    state_ = OrderState::canceled;
}

void Order::change_shipping_info(ShippingInfo info) {
    require_open();
    shipping_info_ = std::move(info);
}

void Order::require_open() const {
    if (state_ != OrderState::payment_waiting && state_ != OrderState::preparing) {
        throw OrderClosedError{number_};
    }
}

}  // namespace shop

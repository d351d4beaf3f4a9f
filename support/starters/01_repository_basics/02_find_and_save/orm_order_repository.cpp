#include "orm_order_repository.hpp"

#include <orm/orm.hpp>

namespace shop {

// Checkout knows only the OrderRepository interface, and trusts it with every order.
// So far it forgets each new order, and reads all the old ones to find one.
void OrmOrderRepository::save([[maybe_unused]] const std::shared_ptr<Order>& order) {
    // TODO: Hand the order to the entity manager, em_.
}

std::shared_ptr<Order> OrmOrderRepository::find_by_number(const std::string& number) {
    // TODO: Look the order up by its id instead.
    for (const auto& order : em_.query<Order>().list()) {
        if (order->number() == number) {
            return order;
        }
    }
    return nullptr;
}

}  // namespace shop

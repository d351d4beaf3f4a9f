#include "orm_order_repository.hpp"

#include <orm/orm.hpp>

namespace shop {

// Checkout knows only the OrderRepository interface, and trusts it with every order.
// So far this implementation forgets them all. Its entity manager is the member em_.
void OrmOrderRepository::save([[maybe_unused]] const std::shared_ptr<Order>& order) {
    // TODO: Hand the order to the entity manager.
}

std::shared_ptr<Order> OrmOrderRepository::find_by_number([[maybe_unused]] const std::string& number) {
    // TODO: Look the order up by its id.
    return nullptr;
}

}  // namespace shop

#include "orm_order_repository.hpp"

#include <orm/orm.hpp>

namespace shop {

void OrmOrderRepository::save(const std::shared_ptr<Order>& order) {
    em_.persist(order);
}

std::shared_ptr<Order> OrmOrderRepository::find_by_number(const std::string& number) {
    return em_.find<Order>(number);
}

}  // namespace shop

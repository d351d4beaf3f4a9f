#include "infrastructure/mapper_order_repository.hpp"

#include <string>
#include <vector>

namespace shop {

// TODO: Map a record of your own here, and translate between it and Order.
orm::Model order_model() {
    return orm::Model{}.entity<Order>();
}

std::optional<Order> MapperOrderRepository::find(const OrderNo& number) {
    const auto order = em_.find<Order>(number);
    if (!order) {
        return std::nullopt;
    }
    return *order;
}

void MapperOrderRepository::save(const Order& order) {
    em_.merge(order);
}

}  // namespace shop

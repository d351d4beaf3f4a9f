#include "orm_order_repository.hpp"

namespace shop {

Orders OrmOrderRepository::find_by_orderer(const std::string& orderer_id, orm::Page page) {
    return em_.query<Order>()
        .where(Order::Fields::orderer_id == orderer_id)
        .order_by(Order::Fields::number.descending())
        .page(page)
        .list();
}

}  // namespace shop

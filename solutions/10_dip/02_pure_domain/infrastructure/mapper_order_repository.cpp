#include "infrastructure/mapper_order_repository.hpp"

#include <string>
#include <vector>

// A plain struct of the domain can be mapped from outside, and needs no record.
template <>
struct orm::Mapping<shop::OrderLine> {
    static void map(orm::Embeddable<shop::OrderLine>& line) {
        line.column<&shop::OrderLine::product_id>();
        line.column<&shop::OrderLine::quantity>();
    }
};

namespace shop {
namespace {

struct OrderRecord {
    std::string number;
    OrderState state = OrderState::placed;
    std::vector<OrderLine> lines;

    static void map(orm::Entity<OrderRecord>& order) {
        order.table("purchase_order");
        order.id<&OrderRecord::number>("order_number");
        order.column<&OrderRecord::state>().by_name(
            {{OrderState::placed, "PLACED"}, {OrderState::canceled, "CANCELED"}});
        order.values<&OrderRecord::lines>("order_line").order_column("line_idx");
    }
};

}  // namespace

orm::Model order_model() {
    return orm::Model{}.entity<OrderRecord>();
}

std::optional<Order> MapperOrderRepository::find(const OrderNo& number) {
    const auto record = em_.find<OrderRecord>(number.value);
    if (!record) {
        return std::nullopt;
    }
    return Order{OrderNo{record->number}, record->lines, record->state};
}

void MapperOrderRepository::save(const Order& order) {
    // Merging into the managed record lets dirty checking write only what differs.
    em_.merge(OrderRecord{order.number().value, order.state(), order.lines()});
}

}  // namespace shop

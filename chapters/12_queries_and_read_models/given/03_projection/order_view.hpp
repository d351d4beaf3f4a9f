// One row of the "My orders" screen. It is no entity: nothing tracks it, and it has no rules to keep.
#pragma once

#include <orm/fwd.hpp>

#include <string>
#include <vector>

#include "values.hpp"

namespace shop {

struct OrderView {
    OrderNo order_number;
    OrderState state{};
    std::string member_name;   // as it is today
    std::string product_name;  // of the order's first line
};

std::vector<OrderView> order_views(orm::EntityManager& em, const MemberId& member);

}  // namespace shop

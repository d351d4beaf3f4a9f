// The two use cases that change both orders and stock.
#pragma once

#include <orm/store.hpp>

#include <chrono>
#include <cstdint>
#include <vector>

namespace shop {

struct CartLine {
    std::int64_t item_id = 0;
    int count = 0;
};

class OrderService {
public:
    explicit OrderService(orm::Store& store) : store_(store) {}

    // Returns the new order's id.
    std::int64_t place(std::int64_t member_id, const std::vector<CartLine>& cart,
                       std::chrono::year_month_day today);
    void cancel(std::int64_t order_id);

private:
    orm::Store& store_;
};

}  // namespace shop

#include "order_numbers.hpp"

#include <string>

namespace shop {

// Support staff read from an order's number who placed it, and when.
// A wholesaler's script places hundreds of orders in one millisecond.
std::string OrderNumbers::next_for(const std::string& member_id) {
    // The count never starts again, because a clock can be set back.
    ++issued_;
    return member_id + "-" + std::to_string(clock_().count()) + "-" + std::to_string(issued_);
}

}  // namespace shop

#include "order_numbers.hpp"

#include <string>

namespace shop {

// Support staff read from an order's number who placed it, and when.
// A wholesaler's script places hundreds of orders in one millisecond.
std::string OrderNumbers::next_for(const std::string& member_id) {
    // TODO: Take the time from the injected clock, and never give the same number twice.
    const auto since_1970 = std::chrono::system_clock::now().time_since_epoch();
    const auto now = std::chrono::duration_cast<std::chrono::milliseconds>(since_1970);
    return member_id + "-" + std::to_string(now.count());
}

}  // namespace shop

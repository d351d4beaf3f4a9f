// An application service: each function is one use case, and one transaction.
#pragma once

#include <orm/orm.hpp>

#include <string>
#include <vector>

namespace shop {

class ShippingService {
public:
    explicit ShippingService(orm::Store& store) : store_(store) {}

    // Sends all of these orders to a new address, or none of them.
    void redirect(const std::vector<std::string>& numbers, const std::string& address);

private:
    orm::Store& store_;
};

}  // namespace shop

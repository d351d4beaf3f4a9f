#include "shipping_service.hpp"

#include "order.hpp"

namespace shop {

// There is nothing to save: the commit compares each order with its snapshot.
void ShippingService::redirect(const std::vector<std::string>& numbers, const std::string& address) {
    store_.transaction([&](orm::EntityManager& em) {
        for (const std::string& number : numbers) {
            em.get<Order>(number)->change_address(address);
        }
    });
}

}  // namespace shop

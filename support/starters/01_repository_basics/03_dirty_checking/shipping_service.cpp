#include "shipping_service.hpp"

#include "order.hpp"

namespace shop {

// A customer has moved house, and her open orders must follow her.
// This works, but the audit log says that each order was deleted and placed again.
void ShippingService::redirect(const std::vector<std::string>& numbers, const std::string& address) {
    store_.transaction([&](orm::EntityManager& em) {
        for (const std::string& number : numbers) {
            // TODO: Change the address without deleting the order.
            const auto stored = em.get<Order>(number);
            Order changed = *stored;
            changed.change_address(address);
            em.remove(stored);
            em.flush();
            em.persist(changed);
        }
    });
}

}  // namespace shop

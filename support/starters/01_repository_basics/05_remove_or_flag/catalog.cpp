#include "catalog.hpp"

#include <orm/orm.hpp>

namespace shop {

// A product that was entered by mistake should vanish.
// One that has been sold must stay on record, since old orders name it.
void Catalog::discard(const std::string& id) {
    const auto product = em_.get<Product>(id);
    // TODO: Delete the product.
}

void Catalog::withdraw(const std::string& id) {
    const auto product = em_.get<Product>(id);
    // TODO: Take the product off sale, and keep its row.
}

Products Catalog::list_for_customers() {
    // TODO: Leave withdrawn products out.
    return list_for_admins();
}

Products Catalog::list_for_admins() {
    return em_.query<Product>().list();
}

}  // namespace shop

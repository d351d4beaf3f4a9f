#include "catalog.hpp"

#include <orm/orm.hpp>

namespace shop {

void Catalog::discard(const std::string& id) {
    em_.remove(em_.get<Product>(id));
}

void Catalog::withdraw(const std::string& id) {
    em_.get<Product>(id)->withdraw();
}

// The price of a flag: every query for customers has to remember it.
Products Catalog::list_for_customers() {
    return em_.query<Product>().where(Product::Fields::withdrawn == false).list();
}

Products Catalog::list_for_admins() {
    return em_.query<Product>().list();
}

}  // namespace shop

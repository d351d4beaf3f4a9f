// The shop's products, as customers and admins see them. Its caller owns the transaction.
#pragma once

#include "product.hpp"

#include <orm/fwd.hpp>

#include <memory>
#include <string>
#include <vector>

namespace shop {

using Products = std::vector<std::shared_ptr<Product>>;

class Catalog {
public:
    explicit Catalog(orm::EntityManager& em) : em_(em) {}

    // For a product that was entered by mistake.
    void discard(const std::string& id);

    // For a product that is no longer sold.
    void withdraw(const std::string& id);

    Products list_for_customers();
    Products list_for_admins();

private:
    orm::EntityManager& em_;
};

}  // namespace shop

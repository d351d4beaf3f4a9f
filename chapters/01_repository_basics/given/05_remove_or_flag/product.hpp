// A product that can be withdrawn from sale without being forgotten.
#pragma once

#include <orm/orm.hpp>

#include <string>
#include <utility>

namespace shop {

class Product {
public:
    struct Fields;

    static void map(orm::Entity<Product>& product) {
        product.id<&Product::id_>("product_id");
        product.column<&Product::name_>();
        product.column<&Product::withdrawn_>();
    }

    Product(std::string id, std::string name) : id_(std::move(id)), name_(std::move(name)) {}

    const std::string& id() const { return id_; }
    bool is_withdrawn() const { return withdrawn_; }

    void withdraw() { withdrawn_ = true; }

private:
    friend class orm::Access;
    Product() = default;

    std::string id_;
    std::string name_;
    bool withdrawn_ = false;
};

struct Product::Fields {
    static constexpr auto withdrawn = orm::field<&Product::withdrawn_>;
};

}  // namespace shop

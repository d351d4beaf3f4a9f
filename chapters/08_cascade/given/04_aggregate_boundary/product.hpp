// A product that points at its images and at its seller.
#pragma once

#include "image.hpp"
#include "seller.hpp"

#include <orm/orm.hpp>

#include <memory>
#include <string>
#include <utility>

namespace shop {

class Product {
public:
    Product(std::string id, std::string name, std::shared_ptr<Seller> seller)
        : id_(std::move(id)), name_(std::move(name)), seller_(std::move(seller)) {}

    const Seller& seller() const { return *seller_; }
    void rename(std::string name) { name_ = std::move(name); }
    void add_image(std::string path) { images_.push_back(std::make_shared<Image>(std::move(path))); }

    static void map(orm::Entity<Product>& product);

private:
    friend class orm::Access;
    Product() = default;

    std::string id_;
    std::string name_;
    orm::Ref<Seller> seller_;
    Images images_;
};

}  // namespace shop

// A product with child entities of both kinds: many images, and at most one manual.
#pragma once

#include "image.hpp"

#include <orm/orm.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <utility>

namespace shop {

class Manual {
public:
    explicit Manual(std::string text) : text_(std::move(text)) {}

    static void map(orm::Entity<Manual>& manual) {
        manual.table("manual");
        manual.id<&Manual::id_>("manual_id").identity();
        manual.column<&Manual::text_>();
    }

private:
    friend class orm::Access;
    Manual() = default;

    std::int64_t id_ = 0;
    std::string text_;
};

class Product {
public:
    Product(std::string id, std::string name) : id_(std::move(id)), name_(std::move(name)) {}

    void add_image(std::string path) { images_.push_back(std::make_shared<Image>(std::move(path))); }
    void attach_manual(std::string text) { manual_ = std::make_shared<Manual>(std::move(text)); }

    static void map(orm::Entity<Product>& product);

private:
    friend class orm::Access;
    Product() = default;

    std::string id_;
    std::string name_;
    Images images_;
    orm::Ref<Manual> manual_;
};

}  // namespace shop

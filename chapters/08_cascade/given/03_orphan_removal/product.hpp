// A product whose seller can rearrange its images. The first image is the cover.
#pragma once

#include "image.hpp"

#include <orm/orm.hpp>

#include <cstddef>
#include <memory>
#include <string>
#include <utility>

namespace shop {

class Product {
public:
    Product(std::string id, std::string name) : id_(std::move(id)), name_(std::move(name)) {}

    void add_image(std::string path) { images_.push_back(std::make_shared<Image>(std::move(path))); }
    void drop_image(const std::string& path);
    void make_cover(std::size_t position);

    static void map(orm::Entity<Product>& product);

private:
    friend class orm::Access;
    Product() = default;

    std::string id_;
    std::string name_;
    Images images_;
};

}  // namespace shop

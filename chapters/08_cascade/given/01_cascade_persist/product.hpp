// A product with parts of both kinds: its images are entities, and its options are values.
#pragma once

#include "image.hpp"

#include <orm/orm.hpp>

#include <memory>
#include <string>
#include <utility>

namespace shop {

struct Option {
    std::string title;
    std::string value;

    static void map(orm::Embeddable<Option>& option) {
        option.column<&Option::title>("option_title");
        option.column<&Option::value>("option_value");
    }
};

class Product {
public:
    Product(std::string id, std::string name) : id_(std::move(id)), name_(std::move(name)) {}

    void add_image(std::string path) { images_.push_back(std::make_shared<Image>(std::move(path))); }
    void add_option(Option option) { options_.push_back(std::move(option)); }

    static void map(orm::Entity<Product>& product);

private:
    friend class orm::Access;
    Product() = default;

    std::string id_;
    std::string name_;
    Images images_;
    orm::List<Option> options_;
};

}  // namespace shop

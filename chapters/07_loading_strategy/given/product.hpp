// A product with two collections: image entities and option values. Each exercise maps it in its own way.
#pragma once

#include <orm/orm.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace shop {

struct ProductId {
    std::string value;

    bool operator==(const ProductId&) const = default;
    static void map(orm::Embeddable<ProductId>& id) { id.column<&ProductId::value>("product_id"); }
};

struct Option {
    std::string title;
    std::string value;

    bool operator==(const Option&) const = default;

    static void map(orm::Embeddable<Option>& option) {
        option.column<&Option::title>("option_title");
        option.column<&Option::value>("option_value");
    }
};

class Image {
public:
    static void map(orm::Entity<Image>& image) {
        image.table("image");
        image.id<&Image::id_>("image_id").identity();
        image.column<&Image::path_>("image_path");
    }

    explicit Image(std::string path) : path_(std::move(path)) {}

    const std::string& path() const { return path_; }

private:
    friend class orm::Access;
    Image() = default;

    std::int64_t id_ = 0;
    std::string path_;
};

using Images = std::vector<std::shared_ptr<Image>>;

class Product {
public:
    struct Fields;
    static void map(orm::Entity<Product>& product);

    Product(ProductId id, std::string name, Images images, std::vector<Option> options)
        : id_(std::move(id)),
          name_(std::move(name)),
          images_(std::move(images)),
          options_(std::move(options)) {}

    const std::string& name() const { return name_; }
    const Images& images() const { return images_.items(); }
    const std::vector<Option>& options() const { return options_.items(); }

    void remove_option(std::size_t position) {
        if (position >= options_.size()) {
            throw std::out_of_range("Product " + id_.value + " has no option " + std::to_string(position));
        }
        options_.erase(options_.begin() + static_cast<std::ptrdiff_t>(position));
    }

private:
    friend class orm::Access;
    Product() = default;

    ProductId id_;
    std::string name_;
    orm::List<std::shared_ptr<Image>> images_;
    orm::List<Option> options_;
};

struct Product::Fields {
    static constexpr auto id = orm::field<&Product::id_>;
    static constexpr auto images = orm::field<&Product::images_>;
    static constexpr auto options = orm::field<&Product::options_>;
};

}  // namespace shop

// Product images as a closed set of value types, each with its own data and behaviour.
#pragma once

#include "product_id.hpp"

#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace shop {

struct InternalImage {
    std::string path;

    std::string url() const { return "/images/original/" + path; }
    std::optional<std::string> thumbnail_url() const { return "/images/thumbnail/" + path; }

    bool operator==(const InternalImage&) const = default;
    static void map(orm::Embeddable<InternalImage>& image);
};

struct ExternalImage {
    std::string address;
    std::string credit;

    std::string url() const { return address; }
    std::optional<std::string> thumbnail_url() const { return std::nullopt; }

    bool operator==(const ExternalImage&) const = default;
    static void map(orm::Embeddable<ExternalImage>& image);
};

using Image = std::variant<InternalImage, ExternalImage>;
using Images = std::vector<Image>;

std::string url_of(const Image& image);
std::optional<std::string> thumbnail_url_of(const Image& image);

class Product {
public:
    static void map(orm::Entity<Product>& product);

    Product(ProductId id, Images images) : id_(std::move(id)), images_(std::move(images)) {}

    const Images& images() const { return images_.items(); }
    void change_images(Images images) { images_ = std::move(images); }

private:
    friend class orm::Access;
    Product() = default;

    ProductId id_;
    orm::List<Image> images_;
};

}  // namespace shop

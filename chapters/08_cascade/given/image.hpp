// A photo of a product. It is an entity inside the Product aggregate, and has no repository of its own.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <utility>

namespace shop {

class Image {
public:
    explicit Image(std::string path) : path_(std::move(path)) {}

    const std::string& path() const { return path_; }

    static void map(orm::Entity<Image>& image) {
        image.table("image");
        image.id<&Image::id_>("image_id").identity();
        image.column<&Image::path_>("image_path");
    }

private:
    friend class orm::Access;
    Image() = default;

    std::int64_t id_ = 0;
    std::string path_;
};

using Images = orm::List<std::shared_ptr<Image>>;

}  // namespace shop

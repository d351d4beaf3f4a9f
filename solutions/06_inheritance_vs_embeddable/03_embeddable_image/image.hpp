// Nobody ever asks for an image by its id. It is an entity only so that it can have subclasses,
// and the shop pays for that on every change: one SELECT, and a DELETE for each image.
#pragma once

#include <orm/orm.hpp>

#include <optional>
#include <string>
#include <utility>

namespace shop {

class Image {
public:
    static void map(orm::Embeddable<Image>& image) {
        image.column<&Image::kind_>("image_type").by_name({{Kind::internal, "II"}, {Kind::external, "EI"}});
        image.column<&Image::path_>("image_path");
    }

    static Image internal(std::string path) { return {Kind::internal, std::move(path)}; }
    static Image external(std::string path) { return {Kind::external, std::move(path)}; }

    std::string url() const { return kind_ == Kind::internal ? "/images/original/" + path_ : path_; }

    std::optional<std::string> thumbnail_url() const {
        if (kind_ == Kind::external) {
            return std::nullopt;
        }
        return "/images/thumbnail/" + path_;
    }

    bool operator==(const Image&) const = default;

private:
    enum class Kind { internal, external };

    friend class orm::Access;
    Image() = default;
    Image(Kind kind, std::string path) : kind_(kind), path_(std::move(path)) {}

    Kind kind_ = Kind::internal;
    std::string path_;
};

}  // namespace shop

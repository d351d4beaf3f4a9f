// Nobody ever asks for an image by its id. It is an entity only so that it can have subclasses,
// and the shop pays for that on every change: one SELECT, and a DELETE for each image.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace shop {

// TODO: Replace these three classes by one value type that knows its kind.
class Image {
public:
    static void map(orm::Entity<Image>& image);

    static std::shared_ptr<Image> internal(std::string path);
    static std::shared_ptr<Image> external(std::string path);

    virtual ~Image() = default;

    virtual std::string url() const = 0;
    virtual std::optional<std::string> thumbnail_url() const = 0;

protected:
    Image() = default;
    explicit Image(std::string path) : path_(std::move(path)) {}

    const std::string& path() const { return path_; }

private:
    std::int64_t id_ = 0;
    std::string path_;
};

class InternalImage final : public Image {
public:
    InternalImage() = default;
    explicit InternalImage(std::string path) : Image(std::move(path)) {}

    std::string url() const override { return "/images/original/" + path(); }
    std::optional<std::string> thumbnail_url() const override { return "/images/thumbnail/" + path(); }
};

class ExternalImage final : public Image {
public:
    ExternalImage() = default;
    explicit ExternalImage(std::string path) : Image(std::move(path)) {}

    std::string url() const override { return path(); }
    std::optional<std::string> thumbnail_url() const override { return std::nullopt; }
};

inline std::shared_ptr<Image> Image::internal(std::string path) {
    return std::make_shared<InternalImage>(std::move(path));
}

inline std::shared_ptr<Image> Image::external(std::string path) {
    return std::make_shared<ExternalImage>(std::move(path));
}

inline void Image::map(orm::Entity<Image>& image) {
    image.table("image");
    image.id<&Image::id_>("image_id").identity();
    image.column<&Image::path_>("image_path");
    image.discriminator("image_type");
    image.subtype<InternalImage>("II");
    image.subtype<ExternalImage>("EI");
}

}  // namespace shop

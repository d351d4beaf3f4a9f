// Product images as a class hierarchy. They are entities only because a value cannot have subclasses.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

namespace shop {

class Image {
public:
    static void map(orm::Entity<Image>& image);

    virtual ~Image() = default;

    const std::string& path() const { return path_; }
    virtual std::string url() const = 0;
    virtual std::optional<std::string> thumbnail_url() const = 0;

protected:
    Image() = default;
    explicit Image(std::string path) : path_(std::move(path)) {}

private:
    std::int64_t id_ = 0;
    std::string path_;
};

// Uploaded to the shop, which also makes a thumbnail.
class InternalImage final : public Image {
public:
    explicit InternalImage(std::string path) : Image(std::move(path)) {}

    std::string url() const override { return "/images/original/" + path(); }
    std::optional<std::string> thumbnail_url() const override { return "/images/thumbnail/" + path(); }

private:
    friend class orm::Access;
    InternalImage() = default;
};

// Kept on a supplier's server. Its path is its whole address.
class ExternalImage final : public Image {
public:
    explicit ExternalImage(std::string path) : Image(std::move(path)) {}

    std::string url() const override { return path(); }
    std::optional<std::string> thumbnail_url() const override { return std::nullopt; }

private:
    friend class orm::Access;
    ExternalImage() = default;
};

}  // namespace shop

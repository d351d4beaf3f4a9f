// The root of another aggregate. A seller signs up before the first product, and stays after the last.
#pragma once

#include <orm/orm.hpp>

#include <string>
#include <utility>

namespace shop {

class Seller {
public:
    Seller(std::string id, std::string name) : id_(std::move(id)), name_(std::move(name)) {}

    void rename(std::string name) { name_ = std::move(name); }

    static void map(orm::Entity<Seller>& seller) {
        seller.table("seller");
        seller.id<&Seller::id_>("seller_id");
        seller.column<&Seller::name_>();
    }

private:
    friend class orm::Access;
    Seller() = default;

    std::string id_;
    std::string name_;
};

}  // namespace shop

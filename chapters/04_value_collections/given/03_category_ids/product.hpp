// Product and Category are two aggregates. A product knows its categories by id alone.
#pragma once

#include "ids.hpp"

#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace shop {

class Category {
public:
    static void map(orm::Entity<Category>& category) {
        category.table("category");
        category.id<&Category::id_>();
        category.column<&Category::name_>();
    }

    Category(CategoryId id, std::string name) : id_(id), name_(std::move(name)) {}

private:
    friend class orm::Access;
    Category() = default;

    CategoryId id_;
    std::string name_;
};

class Product {
public:
    struct Fields;
    static void map(orm::Entity<Product>& product);

    Product(ProductId id, std::string name, std::set<CategoryId> category_ids)
        : id_(std::move(id)), name_(std::move(name)), category_ids_(std::move(category_ids)) {}

    const ProductId& id() const { return id_; }
    const std::set<CategoryId>& category_ids() const { return category_ids_.items(); }

    // Afterwards the product is in exactly these categories.
    void change_categories(const std::set<CategoryId>& wanted);

private:
    friend class orm::Access;
    Product() = default;

    ProductId id_;
    std::string name_;
    orm::Set<CategoryId> category_ids_;
};

struct Product::Fields {
    static constexpr auto id = orm::field<&Product::id_>;
    static constexpr auto category_ids = orm::field<&Product::category_ids_>;
};

// In ascending order of id.
std::vector<std::shared_ptr<Product>> products_in(orm::EntityManager& em, CategoryId category_id);

}  // namespace shop

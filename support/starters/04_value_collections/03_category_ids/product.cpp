// A rain boot belongs under Shoes and under Garden, and each of those holds many products.
// Categories have their own life, so a product holds their ids and nothing more.
#include "product.hpp"

namespace shop {

void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id_>();
    product.column<&Product::name_>();
    // TODO: Store the category ids in the link table product_category.
}

void Product::change_categories(const std::set<CategoryId>& wanted) {
    // TODO: Leave the rows of the categories that stay alone.
    category_ids_ = wanted;
}

std::vector<std::shared_ptr<Product>> products_in(orm::EntityManager& em, CategoryId category_id) {
    // TODO: Let the database choose the products.
    auto products = em.query<Product>().order_by(Product::Fields::id.ascending()).list();
    std::erase_if(products,
                  [&](const auto& product) { return !product->category_ids().contains(category_id); });
    return products;
}

}  // namespace shop

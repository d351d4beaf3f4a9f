// A rain boot belongs under Shoes and under Garden, and each of those holds many products.
// Categories have their own life, so a product holds their ids and nothing more.
#include "product.hpp"

namespace shop {

void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id_>();
    product.column<&Product::name_>();
    product.values<&Product::category_ids_>("product_category").join_column("product_id");
}

void Product::change_categories(const std::set<CategoryId>& wanted) {
    // Edited in place: assigning to a set that is not loaded would rewrite all its rows.
    erase_if(category_ids_, [&](CategoryId id) { return !wanted.contains(id); });
    category_ids_.insert(wanted.begin(), wanted.end());
}

std::vector<std::shared_ptr<Product>> products_in(orm::EntityManager& em, CategoryId category_id) {
    return em.query<Product>()
        .where(Product::Fields::category_ids.contains(category_id))
        .order_by(Product::Fields::id.ascending())
        .list();
}

}  // namespace shop

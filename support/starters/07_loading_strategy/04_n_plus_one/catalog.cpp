// The catalogue was quick with the three products on a developer's laptop.
// With 30 on a page it sends 31 SELECTs, and no line of it looks like a query in a loop.
#include "catalog.hpp"

namespace shop {

void Product::map(orm::Entity<Product>& product) {
    product.table("product");
    product.id<&Product::id_>();
    product.column<&Product::name_>();
    product.one_to_many<&Product::images_>().join_column("product_id").order_column("list_idx").cascade_all();
    product.values<&Product::options_>("product_option").join_column("product_id").order_column("list_idx");
}

std::vector<CatalogEntry> list_catalog(orm::EntityManager& em, orm::Page page) {
    // TODO: Load the options of the whole page at one go.
    const auto products = em.query<Product>().order_by(Product::Fields::id.ascending()).page(page).list();

    std::vector<CatalogEntry> entries;
    for (const auto& product : products) {
        entries.push_back({product->name(), product->options()});
    }
    return entries;
}

}  // namespace shop

// Prints the shop's DDL for PostgreSQL, for .ci/postgresql to run.
#include <fmt/format.h>

#include "shop.hpp"

int main() {
    using namespace shop;
    orm::Model model;
    model.entity<PurchaseOrder>().entity<Product>().entity<Article>().entity<Board>().entity<Review>();
    model.entity<OrderItem>();
    for (const std::string& statement : orm::ddl(model, orm::Dialect::postgresql)) {
        fmt::print("{};\n", statement);
    }
}

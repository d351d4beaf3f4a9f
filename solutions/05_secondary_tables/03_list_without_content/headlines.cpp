// The magazine's front page shows only titles, yet it is the slowest page of the shop.
// For each title it reads a whole article, and throws the text away.
#include "article.hpp"

namespace shop {

std::vector<Headline> list_headlines(orm::EntityManager& em, orm::Page page) {
    return em.query<Article>()
        .order_by(Article::Fields::id.descending())
        .page(page)
        .select<Headline>(Article::Fields::id, Article::Fields::title);
}

}  // namespace shop

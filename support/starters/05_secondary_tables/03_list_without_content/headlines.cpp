// The magazine's front page shows only titles, yet it is the slowest page of the shop.
// For each title it reads a whole article, and throws the text away.
#include "article.hpp"

namespace shop {

std::vector<Headline> list_headlines(orm::EntityManager& em, orm::Page page) {
    // TODO: Read only what a headline shows.
    const auto articles = em.query<Article>().order_by(Article::Fields::id.descending()).page(page).list();

    std::vector<Headline> headlines;
    for (const auto& article : articles) {
        headlines.push_back({article->id(), article->title()});
    }
    return headlines;
}

}  // namespace shop

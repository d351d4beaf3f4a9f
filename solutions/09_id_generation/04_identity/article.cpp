#include "article.hpp"

namespace shop {

// The newsletter tool also inserts articles, and leaves their ids to the database.
// It knows nothing of the mapper's generators.
void Article::map(orm::Entity<Article>& article) {
    article.table("article");
    article.id<&Article::id_>().identity();
    article.column<&Article::title_>();
}

std::string publish(orm::EntityManager& em, const std::string& title) {
    const auto article = em.persist(Article{title});
    return "/articles/" + std::to_string(article->id().value());
}

}  // namespace shop

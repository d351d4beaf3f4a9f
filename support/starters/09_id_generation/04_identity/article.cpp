#include "article.hpp"

namespace shop {

// The newsletter tool also inserts articles, and leaves their ids to the database.
// It knows nothing of the mapper's generators.
void Article::map(orm::Entity<Article>& article) {
    article.table("article");
    // TODO: Let the database choose the id as it inserts the row.
    article.id<&Article::id_>().sequence();
    article.column<&Article::title_>();
}

std::string publish(orm::EntityManager& em, const std::string& title) {
    // TODO: Return the address with the id that the article was given.
    const Article article{title};
    em.persist(article);
    return "/articles/" + std::to_string(article.id().value_or(0));
}

}  // namespace shop

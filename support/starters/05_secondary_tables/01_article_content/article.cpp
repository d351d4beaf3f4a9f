// The shop's magazine has long articles, and their text makes every scan of the table slow.
// The content is to move to a table of its own. The classes stay as they are.
#include "article.hpp"

namespace shop {

void ArticleContent::map(orm::Embeddable<ArticleContent>& content) {
    content.column<&ArticleContent::text>("content");
    content.column<&ArticleContent::type>("content_type");
}

void Article::map(orm::Entity<Article>& article) {
    article.table("article");
    article.id<&Article::id_>();
    article.column<&Article::title_>();
    // TODO: Keep the content in the table article_content.
    article.embedded<&Article::content_>();
}

}  // namespace shop

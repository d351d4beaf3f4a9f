// The content has a table, so someone made it an entity, with an id that nothing ever asks for.
// It only describes its article. A draft has no content yet.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

namespace shop {

struct ArticleContent {
    std::string text;
    std::string type;

    bool operator==(const ArticleContent&) const = default;

    static void map(orm::Embeddable<ArticleContent>& content) {
        content.column<&ArticleContent::text>("content");
        content.column<&ArticleContent::type>("content_type");
    }
};

class Article {
public:
    static void map(orm::Entity<Article>& article) {
        article.table("article");
        article.id<&Article::id_>();
        article.column<&Article::title_>();
        article.embedded<&Article::content_>().in_table("article_content");
    }

    Article(std::int64_t id, std::string title) : id_(id), title_(std::move(title)) {}

    void write(std::string text, std::string type) {
        content_ = ArticleContent{.text = std::move(text), .type = std::move(type)};
    }

    void discard_content() { content_.reset(); }

    std::optional<ArticleContent> content() const { return content_; }

private:
    friend class orm::Access;
    Article() = default;

    std::int64_t id_ = 0;
    std::string title_;
    std::optional<ArticleContent> content_;
};

}  // namespace shop

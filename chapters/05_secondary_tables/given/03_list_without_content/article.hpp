// An article whose content lies in a secondary table, and what the magazine's front page shows of it.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace shop {

struct ArticleContent {
    std::string text;
    std::string type;

    static void map(orm::Embeddable<ArticleContent>& content) {
        content.column<&ArticleContent::text>("content");
        content.column<&ArticleContent::type>("content_type");
    }
};

class Article {
public:
    struct Fields;

    static void map(orm::Entity<Article>& article) {
        article.table("article");
        article.id<&Article::id_>();
        article.column<&Article::title_>();
        article.embedded<&Article::content_>().in_table("article_content");
    }

    Article(std::int64_t id, std::string title, std::optional<ArticleContent> content)
        : id_(id), title_(std::move(title)), content_(std::move(content)) {}

    std::int64_t id() const { return id_; }
    const std::string& title() const { return title_; }

private:
    friend class orm::Access;
    Article() = default;

    std::int64_t id_ = 0;
    std::string title_;
    std::optional<ArticleContent> content_;
};

struct Article::Fields {
    static constexpr auto id = orm::field<&Article::id_>;
    static constexpr auto title = orm::field<&Article::title_>;
};

struct Headline {
    std::int64_t id = 0;
    std::string title;
};

// One page of headlines, highest id first.
std::vector<Headline> list_headlines(orm::EntityManager& em, orm::Page page);

}  // namespace shop

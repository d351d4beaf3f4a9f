// The content has a table, so someone made it an entity, with an id that nothing ever asks for.
// It only describes its article. A draft has no content yet.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace shop {

// TODO: Make this a value, with no id and no table of its own choosing.
struct ArticleContent {
    std::int64_t id = 0;
    std::string text;
    std::string type;

    static void map(orm::Entity<ArticleContent>& content) {
        content.table("article_content");
        content.id<&ArticleContent::id>("content_id").identity();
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
        // TODO: Hold and map the content as a value that may be absent.
        article.one_to_one<&Article::content_>().join_column("article_id").cascade_all().orphan_removal();
    }

    Article(std::int64_t id, std::string title) : id_(id), title_(std::move(title)) {}

    void write(std::string text, std::string type) {
        content_ = std::make_shared<ArticleContent>(
            ArticleContent{.text = std::move(text), .type = std::move(type)});
    }

    void discard_content() { content_.reset(); }

    std::optional<ArticleContent> content() const {
        return content_ ? std::optional{*content_} : std::nullopt;
    }

private:
    friend class orm::Access;
    Article() = default;

    std::int64_t id_ = 0;
    std::string title_;
    orm::Ref<ArticleContent> content_;
};

}  // namespace shop

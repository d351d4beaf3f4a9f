// An article of the shop's magazine: a short title and a long content.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <string>
#include <utility>

namespace shop {

struct ArticleContent {
    std::string text;
    std::string type;

    bool operator==(const ArticleContent&) const = default;
    static void map(orm::Embeddable<ArticleContent>& content);
};

class Article {
public:
    static void map(orm::Entity<Article>& article);

    Article(std::int64_t id, std::string title, ArticleContent content)
        : id_(id), title_(std::move(title)), content_(std::move(content)) {}

    const std::string& title() const { return title_; }
    const ArticleContent& content() const { return content_; }

    void retitle(std::string title) { title_ = std::move(title); }
    void rewrite(ArticleContent content) { content_ = std::move(content); }

private:
    friend class orm::Access;
    Article() = default;

    std::int64_t id_ = 0;
    std::string title_;
    ArticleContent content_;
};

}  // namespace shop

#include "shop/shop.hpp"

#include <algorithm>

namespace shop_tests {
namespace {

orm::Model tuned_model(const Tuning& tuned) {
    tuning = tuned;
    orm::Model model;
    model.entity<Member>().entity<Order>().entity<Summary>().entity<Article>();
    return model.entity<Product>().entity<Leaflet>().entity<Board>().entity<Buyer>();
}

void add_to_list(std::string& list, const std::string& separator, const std::string& item) {
    list += (list.empty() ? "" : separator) + item;
}

std::string outline(const check::SqlLog& log) {
    std::vector<std::string> steps;
    for (sql::TraceEntry entry : log.entries()) {
        if (entry.is_write() || entry.verb == sql::Verb::select) {
            std::sort(entry.tables.begin(), entry.tables.end());
            std::string tables;
            for (const std::string& table : entry.tables) {
                add_to_list(tables, "+", table);
            }
            steps.push_back(std::string{sql::to_string(entry.verb)} + " " + tables);
        }
    }
    std::string text;
    for (std::size_t first = 0, end = 0; first < steps.size(); first = end) {
        while (end < steps.size() && steps[end] == steps[first]) {
            ++end;
        }
        add_to_list(text, "; ", steps[first] + (end - first > 1 ? " x" + std::to_string(end - first) : ""));
    }
    return text;
}

}  // namespace

Shop::Shop(const Tuning& tuned, const check::Options& options) : Shop(tuned_model(tuned), options) {}

Shop::Shop(const orm::Model& model, const check::Options& options) : Database(model, options) {}

void Shop::run(Work work) {
    record([&](Manager& em) { work(em); });
}

void Shop::attempt(Work work) {
    error_ = nullptr;
    try {
        run(work);
    } catch (const std::exception& error) {
        UNSCOPED_INFO("It threw: " << error.what());
        error_ = std::current_exception();
    }
}

void Shop::rethrow() const {
    if (error_) {
        std::rethrow_exception(error_);
    }
}

std::string Shop::sent() {
    return outline(last_sql());
}

std::string Shop::sent_so_far() {
    return outline(sql_so_far());
}

int Shop::rows_read() {
    return static_cast<int>(last_sql().rows_read());
}

std::string Shop::stored(const std::string& query) {
    std::string text;
    for (const sql::Row& row : rows(query)) {
        std::string line;
        for (const sql::Value& value : row) {
            const bool is_text = value.kind() == sql::Kind::text;
            add_to_list(line, " ",
                        value.is_null() ? "-"
                        : is_text       ? value.as_text()
                                        : sql::to_literal(value));
        }
        add_to_list(text, "; ", line);
    }
    return text;
}

void Shop::add_members() {
    execute("INSERT INTO member (id, name, age) VALUES ('m1', 'Kim', 20), ('m2', 'Lee', 30)");
}

void Shop::add_order() {
    transaction([](Manager& em) { em.persist(make_order("O1", {{"A", 1}, {"B", 2}, {"C", 3}})); });
}

void Shop::add_products(int count, int images, int options) {
    transaction([&](Manager& em) {
        for (int number = 1; number <= count; ++number) {
            Product product = make_product("P" + std::to_string(number), images, options);
            const orm::List<std::shared_ptr<Image>> children = product.images;
            em.persist(std::move(product));
            for (const std::shared_ptr<Image>& image : children) {
                em.persist(image);  // some tunings have no cascade
            }
        }
    });
}

void Shop::add_purchases() {
    execute(
        "INSERT INTO buyer (id, name) VALUES (1, 'Kim'), (2, 'Lee');"
        "INSERT INTO purchase (id, buyer_id) VALUES (1, 1);"
        "INSERT INTO item (id, name) VALUES (1, 'pen'), (2, 'ink');"
        "INSERT INTO purchase_item (id, purchase_id, item_id) VALUES (1, 1, 1), (2, 1, 2), (3, 1, 1);");
}

Order make_order(const std::string& number, orm::List<Line> lines) {
    return {{number}, "m1", Shipping{{"11111", "Seoul"}, "ring"}, State::waiting, std::move(lines)};
}

Product make_product(const std::string& id, int images, int options) {
    Product product{id, {}, {}};
    for (int index = 0; index < images; ++index) {
        const std::string path = "i" + std::to_string(index);
        product.images.push_back(index % 2 == 0 ? internal_image(path) : external_image(path));
    }
    for (int index = 0; index < options; ++index) {
        product.options.push_back({"o" + std::to_string(index)});
    }
    return product;
}

std::shared_ptr<Image> internal_image(const std::string& path) {
    auto image = std::make_shared<InternalImage>();
    image->path = path;
    return image;
}

std::shared_ptr<Image> external_image(const std::string& path) {
    auto image = std::make_shared<ExternalImage>();
    image->path = path;
    return image;
}

std::string urls_of(const Product& product) {
    std::string urls;
    for (const std::shared_ptr<Image>& image : product.images) {
        add_to_list(urls, " ", image->url());
    }
    return urls;
}

}  // namespace shop_tests

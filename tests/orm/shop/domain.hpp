// The entities of the mapper's tests. A test varies their mappings through a Tuning.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace shop_tests {

using Text = std::optional<std::string>;

struct Option;
struct Summary;

// Each function, if given, adds to one mapping while the store opens.
struct Tuning {
    bool versioned = false;
    bool lines_are_a_bag = false;
    void (*images)(orm::EntityAssociationMapping) = [](orm::EntityAssociationMapping list) {
        list.order_column("list_idx").cascade_all().orphan_removal();
    };
    void (*options)(orm::ValuesMapping<Option>) = [](orm::ValuesMapping<Option> list) {
        list.order_column("list_idx");
    };
    void (*board_id)(orm::IdMapping<std::int64_t>) = [](orm::IdMapping<std::int64_t> id) { id.identity(); };
    void (*summary)(orm::Entity<Summary>&) = nullptr;
    void (*buyer)(orm::EntityAssociationMapping) = [](orm::EntityAssociationMapping ref) { ref.lazy(); };
};

inline Tuning tuning;

struct Member {
    std::string id;
    std::string name;
    int age = 0;

    static void map(orm::Entity<Member>& member);
};

struct OrderNo {
    std::string text;

    static void map(orm::Embeddable<OrderNo>& number);
};

struct Address {
    Text zip;
    Text city;

    static void map(orm::Embeddable<Address>& address);
};

struct Shipping {
    Address address;
    Text message;

    static void map(orm::Embeddable<Shipping>& shipping);
};

struct Line {
    std::string product;
    int quantity = 0;

    bool operator==(const Line&) const = default;
    static void map(orm::Embeddable<Line>& line);
};

enum class State { waiting, shipped, canceled };

struct Order {
    OrderNo number;
    std::string orderer;
    std::optional<Shipping> shipping;
    State state = State::waiting;
    orm::List<Line> lines;
    int version = 0;

    static void map(orm::Entity<Order>& order);
};

struct Summary {
    std::string number;
    std::string state;

    static void map(orm::Entity<Summary>& summary);
};

struct Content {
    std::string text;
    std::string type;

    static void map(orm::Embeddable<Content>& content);
};

struct Article {
    std::int64_t id = 0;
    std::string title;
    std::optional<Content> content;

    static void map(orm::Entity<Article>& article);
};

struct Image {
    virtual ~Image() = default;
    virtual std::string url() const = 0;

    std::int64_t id = 0;
    std::string path;

    static void map(orm::Entity<Image>& image);
};

struct InternalImage : Image {
    std::string url() const override { return "/" + path; }
};

struct ExternalImage : Image {
    std::string url() const override { return "//" + path; }
};

struct Picture {
    std::string type;
    std::string path;

    static void map(orm::Embeddable<Picture>& picture);
};

struct Option {
    std::string title;

    static void map(orm::Embeddable<Option>& option);
};

struct Product {
    std::string id;
    orm::List<std::shared_ptr<Image>> images;
    orm::List<Option> options;

    static void map(orm::Entity<Product>& product);
};

// A product whose images are values.
struct Leaflet {
    std::string id;
    orm::List<Picture> pictures;
    orm::Set<int> categories;

    static void map(orm::Entity<Leaflet>& leaflet);
};

struct Board {
    std::int64_t id = 0;

    static void map(orm::Entity<Board>& board);
};

struct Purchase;
struct PurchaseItem;

struct Buyer {
    int id = 0;
    std::string name;
    orm::List<std::shared_ptr<Purchase>> purchases;

    static void map(orm::Entity<Buyer>& buyer);
};

struct Purchase {
    int id = 0;
    orm::Ref<Buyer> buyer;
    orm::List<std::shared_ptr<PurchaseItem>> items;

    static void map(orm::Entity<Purchase>& purchase);
};

struct Item {
    int id = 0;
    std::string name;

    static void map(orm::Entity<Item>& item);
};

struct PurchaseItem {
    int id = 0;
    orm::Ref<Purchase> purchase;
    orm::Ref<Item> item;

    static void map(orm::Entity<PurchaseItem>& line);
};

}  // namespace shop_tests

// Children that move, references that form cycles, and graphs that must be freed.
#include "shop/shop.hpp"

namespace shop_tests::associations {

struct Team;

struct Player {
    std::int64_t id = 0;
    orm::Ref<Team> team;

    static void map(orm::Entity<Player>& player);
};

struct Team {
    std::int64_t id = 0;
    orm::Ref<Player> captain;

    static void map(orm::Entity<Team>& team) {
        team.id<&Team::id>().sequence();
        team.many_to_one<&Team::captain>().cascade_all();
    }
};

void Player::map(orm::Entity<Player>& player) {
    player.id<&Player::id>().sequence();
    player.many_to_one<&Player::team>().not_null();
}

// A key of two columns, with children and values.
struct Shelf {
    Content id;
    std::set<int> labels;
    std::vector<std::shared_ptr<Item>> items;

    static void map(orm::Entity<Shelf>& shelf) {
        shelf.id<&Shelf::id>();
        shelf.values<&Shelf::labels>("label").join_columns({"room", "kind"}).batch_fetch(9);
        shelf.one_to_many<&Shelf::items>().cascade_all().subselect_fetch();
    }
};

constexpr const char* places = "SELECT image_id, product_id, list_idx FROM image ORDER BY 1";

TEST_CASE("a child that moves to another owner is no orphan") {
    Shop shop;
    shop.add_products(2, 1);
    shop.run([](Manager& em) {
        auto& from = em.get<Product>("P1")->images;
        em.get<Product>("P2")->images.push_back(from.front());
        from.clear();
    });
    CHECK(shop.stored(places) == "1 P2 1; 2 P2 0");
}

TEST_CASE("a child cannot be in two lists") {
    Shop shop;
    shop.add_products(2, 1);
    shop.attempt(
        [](Manager& em) { em.get<Product>("P2")->images.push_back(em.get<Product>("P1")->images.front()); });
    CHECK(shop.threw<orm::DataError>("held twice by Product::images"));
    CHECK(shop.stored(places) == "1 P1 0; 2 P2 0");
}

TEST_CASE("a child that is dropped before the first flush is an orphan too") {
    Shop shop;
    shop.run([](Manager& em) { em.persist(make_product("P1", 2))->images.pop_back(); });
    CHECK(shop.stored(places) == "1 P1 0");
}

TEST_CASE("a removed child that its owner still holds is an error without cascade") {
    Shop shop{Tuning{.images = [](orm::EntityAssociationMapping list) { list.order_column("list_idx"); }}};
    shop.add_products(1, 1);
    shop.attempt([](Manager& em) { em.remove(em.get<Product>("P1")->images.front()); });
    CHECK(shop.threw<orm::UnsavedEntityError>("Product::images still holds it"));
}

TEST_CASE("a child that is put back after an unrelated query stays") {
    Shop shop;
    shop.add_products(1, 1);
    shop.run([](Manager& em) {
        auto& list = em.get<Product>("P1")->images;
        const auto image = list.front();
        list.clear();
        em.query<Member>().list();
        list.push_back(image);
    });
    CHECK(shop.stored(places) == "1 P1 0");
}

TEST_CASE("a gap between children is left alone until the list changes") {
    Shop shop;
    shop.add_products(1, 2);
    shop.execute("UPDATE image SET list_idx = 5 WHERE list_idx = 1");
    shop.run([&](Manager& em) {
        auto& list = em.get<Product>("P1")->images;
        CHECK(list.size() == 2);
        em.flush();
        CHECK(shop.stored(places) == "1 P1 0; 2 P1 5");
        list.push_back(internal_image("x"));
    });
    CHECK(shop.stored(places) == "1 P1 0; 2 P1 1; 3 P1 2");
}

TEST_CASE("merge cascades: it updates, adds and drops children") {
    Shop shop;
    shop.add_products(1, 2);
    std::shared_ptr<Product> kept;
    shop.run([&](Manager& em) {
        kept = em.get<Product>("P1");
        kept->images.size();
    });
    kept->images = {internal_image("new"), kept->images[1]};
    kept->images[1]->path = "changed";
    shop.run([&](Manager& em) { em.merge(kept); });
    CHECK(shop.stored("SELECT image_id, path, list_idx FROM image ORDER BY 1") == "2 changed 1; 3 new 0");
}

TEST_CASE("a child that merge adds has its owner from the start") {
    Shop shop;
    shop.add_products(1, 0);
    shop.run([&](Manager& em) {
        const auto product = em.merge(make_product("P1", 2));
        CHECK(shop.stored(places) == "1 P1 0; 2 P1 1");
        product->images.pop_back();
    });
    CHECK(shop.stored(places) == "1 P1 0");
}

TEST_CASE("a child whose row needs an owner finds it when persisted by itself") {
    Shop shop{Tuning{
        .images = [](orm::EntityAssociationMapping list) { list.order_column("list_idx").not_null(); }}};
    shop.add_products(2, 1);
    CHECK(shop.stored(places) == "1 P1 0; 2 P2 0");
    shop.attempt([](Manager& em) { em.persist(internal_image("alone")); });
    CHECK(shop.threw<orm::DataError>("needs an owner"));
}

TEST_CASE("detach cascades") {
    Shop shop;
    shop.add_products(1, 1);
    shop.run([](Manager& em) {
        const auto product = em.get<Product>("P1");
        product->images[0]->path = "lost";
        em.detach(product);
        CHECK_FALSE(em.contains(product->images[0]));
    });
    CHECK(shop.sent() == "select product; select image");
}

TEST_CASE("a reference may be a detached entity, but not an unsaved one") {
    Shop shop;
    shop.add_purchases();
    shop.attempt([&](Manager& em) {
        em.get<Purchase>(1)->buyer = std::make_shared<Buyer>(Buyer{2, "Lee", {}});
        em.flush();
        CHECK(shop.stored("SELECT buyer_id FROM purchase") == "2");
        em.get<Purchase>(1)->buyer = std::make_shared<Buyer>(Buyer{9, "Nobody", {}});
    });
    CHECK(shop.threw<orm::UnsavedEntityError>("Purchase::buyer holds an unsaved Buyer"));
}

TEST_CASE("an inverse list removes its orphans, but not a child that has a new parent") {
    Shop shop;
    shop.add_purchases();
    shop.run([](Manager& em) {
        auto& items = em.get<Purchase>(1)->items;
        items[0]->purchase = em.persist(Purchase{2, {}, {}});
        items.erase(items.begin(), items.begin() + 2);
    });
    CHECK(shop.stored("SELECT id, purchase_id FROM purchase_item ORDER BY 1") == "1 2; 3 1");
}

TEST_CASE("what is added to an unloaded inverse list is there once, flushed or not") {
    Shop shop;
    shop.add_purchases();
    shop.run([](Manager& em) {
        const auto kim = em.get<Buyer>(1);
        kim->purchases.push_back(em.persist(Purchase{2, kim, {}}));
        em.flush();
        kim->purchases.push_back(em.persist(Purchase{3, kim, {}}));
        CHECK(kim->purchases.size() == 3);
    });
}

TEST_CASE("references load in batches") {
    Shop shop{Tuning{.buyer = [](orm::EntityAssociationMapping buyer) { buyer.batch_fetch(5); }}};
    shop.add_purchases();
    shop.execute("INSERT INTO purchase (id, buyer_id) VALUES (2, 2), (3, 1)");
    shop.run([](Manager& em) {
        std::string names;
        for (const auto& purchase : em.query<Purchase>().list()) {
            names += purchase->buyer->name;
        }
        CHECK(names == "KimLeeKim");
    });
    CHECK(shop.sent() == "select purchase; select buyer");
}

TEST_CASE("rows that refer to each other are inserted and deleted, and freed") {
    Shop shop{orm::Model{}.entity<Team>()};
    std::weak_ptr<Team> watched;
    shop.run([&](Manager& em) {
        const auto team = std::make_shared<Team>();
        team->captain = std::make_shared<Player>(Player{0, team});
        watched = em.persist(team);
    });
    CHECK(shop.sent() == "update team_seq; update player_seq; insert team; insert player; update team");
    CHECK(shop.stored("SELECT captain_id, team_id FROM team, player") == "1 1");
    CHECK(watched.expired());

    shop.run([&](Manager& em) {
        watched = em.get<Team>(1);
        em.remove(watched.lock());
    });
    CHECK(shop.row_count("team") + shop.row_count("player") == 0);
    CHECK(watched.expired());
}

TEST_CASE("a loaded graph can be walked from what is held, and is freed with it") {
    Shop shop;
    shop.add_purchases();
    std::shared_ptr<Buyer> buyer;
    std::shared_ptr<PurchaseItem> line;
    std::weak_ptr<Purchase> watched;
    const auto load_all = [&](Manager& em) {
        watched = em.get<Buyer>(1)->purchases.at(0);
        CHECK(watched.lock()->items.at(0)->purchase->buyer->id == 1);
    };

    shop.run(load_all);
    CHECK(watched.expired());

    shop.run([&](Manager& em) {
        load_all(em);
        buyer = em.get<Buyer>(1);
    });
    CHECK(buyer->purchases.at(0)->items.at(0)->purchase->buyer == buyer);
    line = buyer->purchases.at(0)->items.at(0);
    buyer.reset();
    CHECK(watched.expired());
    CHECK_THROWS_AS(line->purchase->id, orm::NotLoadedError);

    shop.run([&](Manager& em) {
        load_all(em);
        line = em.get<PurchaseItem>(1);
    });
    CHECK(line->purchase->buyer->name == "Kim");
    line.reset();
    CHECK(watched.expired());
}

TEST_CASE("owners that share half a key stay apart, in standard containers") {
    Shop shop{orm::Model{}.entity<Shelf>()};
    shop.given(Shelf{{"a", "x"}, {1}, {std::make_shared<Item>(Item{1, "pen"})}},
               Shelf{{"a", "y"}, {2, 3}, {}});
    std::vector<std::shared_ptr<Shelf>> shelves;
    shop.run([&](Manager& em) {
        shelves = em.query<Shelf>().order_by(orm::field<&Shelf::id>.ascending()).list();
        shelves.at(1)->labels.erase(2);
    });
    CHECK(shop.sent() == "select shelf; select label; select item+shelf; delete label");
    CHECK(shelves[0]->items.size() == 1);
    CHECK(shelves[1]->items.empty());
    CHECK(shop.stored("SELECT room, kind, labels FROM label ORDER BY 3") == "a x 1; a y 3");
}

}  // namespace shop_tests::associations

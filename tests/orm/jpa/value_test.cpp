// Embedded values as recorded from Hibernate, and converters as recorded from EclipseLink.
#include "shop/shop.hpp"

namespace shop_tests::values {

struct Money {
    explicit Money(int amount) : won(amount) {}
    int won;
};

using Emails = std::set<std::string>;

struct Wallet {
    std::string id;
    std::optional<Money> balance;
    std::optional<Emails> emails;

    static std::string join(const Emails& emails) {
        std::string text;
        for (const std::string& email : emails) {
            text += (text.empty() ? "" : ",") + email;
        }
        return text;
    }

    // As naive as the recorded one: empty text gives one empty address.
    static Emails split(const std::string& text) {
        const std::size_t comma = text.find(',');
        Emails emails = comma == std::string::npos ? Emails{} : split(text.substr(comma + 1));
        emails.insert(text.substr(0, comma));
        return emails;
    }

    static void map(orm::Entity<Wallet>& wallet) {
        wallet.id<&Wallet::id>();
        wallet.column<&Wallet::balance>();
        wallet.column<&Wallet::emails>().convert<std::string>(join, split);
    }
};

orm::Model wallets() {
    return orm::Model{}.entity<Wallet>().converter<Money, int>(&Money::won,
                                                               [](int won) { return Money{won}; });
}

struct Customer {
    int id = 0;
    Address home;
    Address work;

    static void map(orm::Entity<Customer>& customer) {
        customer.id<&Customer::id>();
        customer.embedded<&Customer::home>();
        customer.embedded<&Customer::work>();
    }
};

TEST_CASE("embedded-all-null: it comes back absent", "[jpa]") {
    Shop shop;
    Order order = make_order("O1");
    order.shipping = Shipping{};
    shop.given(order);
    shop.run([](Manager& em) { CHECK_FALSE(em.get<Order>(o1)->shipping.has_value()); });
    CHECK(shop.stored("SELECT * FROM purchase_order") == "O1 m1 - - - WAITING");
}

TEST_CASE("embedded-twice-without-override: the store does not open", "[jpa]") {
    CHECK_THROWS_MATCHES(Shop{orm::Model{}.entity<Customer>()}, orm::MappingError,
                         says("customer.zip is used twice, by Customer::home and by Customer::work"));
}

TEST_CASE("converter-round-trip: both ways", "[jpa]") {
    Shop shop{wallets()};
    shop.given(Wallet{"m1", Money{1000}, Emails{"a@x", "b@x"}});
    shop.run([](Manager& em) {
        CHECK(em.get<Wallet>("m1")->balance->won == 1000);
        CHECK(em.get<Wallet>("m1")->emails == Emails{"a@x", "b@x"});
    });
    CHECK(shop.stored("SELECT * FROM wallet") == "m1 1000 a@x,b@x");
}

TEST_CASE("converter-null: here a converter never sees NULL", "[jpa]") {
    Shop shop{wallets()};
    shop.given(Wallet{"m1", {}, {}});
    shop.run([](Manager& em) {
        CHECK_FALSE(em.get<Wallet>("m1")->balance.has_value());
        CHECK_FALSE(em.get<Wallet>("m1")->emails.has_value());
    });
    CHECK(shop.stored("SELECT * FROM wallet") == "m1 - -");
}

TEST_CASE("converter-empty: zero and empty text are not NULL", "[jpa]") {
    Shop shop{wallets()};
    shop.given(Wallet{"m1", Money{0}, Emails{}});
    shop.run([](Manager& em) {
        CHECK(em.get<Wallet>("m1")->balance->won == 0);
        CHECK(em.get<Wallet>("m1")->emails == Emails{""});
    });
    CHECK(shop.stored("SELECT balance, quote(emails) FROM wallet") == "0 ''");
}

TEST_CASE("converter-replaced-value: one UPDATE", "[jpa]") {
    Shop shop{wallets()};
    shop.execute("INSERT INTO wallet VALUES ('m1', 1000, 'a@x,b@x')");
    shop.run([](Manager& em) { em.get<Wallet>("m1")->emails = Emails{"c@x"}; });
    CHECK(shop.sent() == "select wallet; update wallet");
    CHECK(shop.stored("SELECT emails FROM wallet") == "c@x");
}

TEST_CASE("converter-mutated-in-place: here the change is not lost", "[jpa]") {
    Shop shop{wallets()};
    shop.execute("INSERT INTO wallet VALUES ('m1', 1000, 'a@x,b@x')");
    shop.run([](Manager& em) { em.get<Wallet>("m1")->emails->insert("c@x"); });
    CHECK(shop.stored("SELECT emails FROM wallet") == "a@x,b@x,c@x");
}

TEST_CASE("converter-query-parameter: the value is converted", "[jpa]") {
    Shop shop{wallets()};
    shop.execute("INSERT INTO wallet VALUES ('m1', 1000, 'a@x,b@x')");
    shop.run([](Manager& em) {
        CHECK(em.query<Wallet>().where(orm::field<&Wallet::balance> == Money{1000}).list().size() == 1);
    });
    CHECK_THAT(shop.last_sql(), check::binds(1000));
}

}  // namespace shop_tests::values

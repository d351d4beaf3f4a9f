#include <check/check.hpp>
#include <orm/orm.hpp>
#include <sql/sql.hpp>

#include <string>
#include <utility>

using namespace check;

namespace shop {

class Wallet {
public:
    Wallet(std::string owner, int points) : owner_(std::move(owner)), points_(points) {}

    const std::string& owner() const { return owner_; }
    int points() const { return points_; }
    void earn(int points) { points_ += points; }

private:
    std::string owner_;
    int points_;
};

class Wallets {
public:
    virtual ~Wallets() = default;
    virtual Wallet of(const std::string& owner) = 0;
    virtual void save(const Wallet& wallet) = 0;
};

void reward(Wallets& wallets, const std::string& owner) {
    Wallet wallet = wallets.of(owner);
    wallet.earn(10);
    wallets.save(wallet);
}

struct WalletRecord {
    std::string owner;
    int points = 0;

    static void map(orm::Entity<WalletRecord>& wallet) {
        wallet.table("wallet");
        wallet.id<&WalletRecord::owner>();
        wallet.column<&WalletRecord::points>();
    }
};

class MapperWallets final : public Wallets {
public:
    explicit MapperWallets(orm::EntityManager& em) : em_(em) {}

    Wallet of(const std::string& owner) override {
        const auto record = em_.get<WalletRecord>(owner);
        return Wallet{record->owner, record->points};
    }

    void save(const Wallet& wallet) override { em_.merge(WalletRecord{wallet.owner(), wallet.points()}); }

private:
    orm::EntityManager& em_;
};

TEST_CASE("the lesson is true") {
    Lesson lesson;
    Database db{orm::Model{}.entity<WalletRecord>()};
    db.given(WalletRecord{"kim", 5}, WalletRecord{"lee", 0});

    const auto rewarding = db.record([](orm::EntityManager& em) {
        MapperWallets wallets{em};
        reward(wallets, "kim");
    });
    CHECK_THAT(rewarding, lesson.next_sql());

    sql::Connection& connection = db.connection();
    const auto giving = db.record([&] {
        sql::Transaction transaction{connection};
        connection.execute("UPDATE wallet SET points = points - ? WHERE owner = ?", {3, "kim"});
        connection.execute("UPDATE wallet SET points = points + ? WHERE owner = ?", {3, "lee"});
        transaction.commit();
    });
    CHECK_THAT(giving, lesson.next_sql());
    CHECK(db.rows("SELECT owner, points FROM wallet ORDER BY owner") == sql::Rows{{"kim", 12}, {"lee", 3}});
}

}  // namespace shop

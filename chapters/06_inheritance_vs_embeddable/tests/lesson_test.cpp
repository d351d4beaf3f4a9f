#include <check/check.hpp>

#include <variant>

using namespace check;

namespace shop {

struct Coupon {
    std::int64_t id = 0;

    virtual ~Coupon() = default;
    virtual int discount(int price) const = 0;
    static void map(orm::Entity<Coupon>& coupon);
};

struct FreeItem : Coupon {
    int discount(int price) const override { return price; }
};

struct PercentOff : Coupon {
    int percent = 10;

    int discount(int price) const override { return price * percent / 100; }
    static void map(orm::Entity<PercentOff>& coupon) { coupon.column<&PercentOff::percent>(); }
};

void Coupon::map(orm::Entity<Coupon>& coupon) {
    coupon.id<&Coupon::id>("coupon_id").identity();
    coupon.discriminator("kind");
    coupon.subtype<FreeItem>("FREE");
    coupon.subtype<PercentOff>("PCT");
}

struct Card {
    std::string last_digits;

    static void map(orm::Embeddable<Card>& card) { card.column<&Card::last_digits>(); }
};

struct Transfer {
    std::string bank;

    static void map(orm::Embeddable<Transfer>& transfer) { transfer.column<&Transfer::bank>(); }
};

struct Member {
    std::string id;
    orm::List<std::shared_ptr<Coupon>> coupons;

    static void map(orm::Entity<Member>& member) {
        member.id<&Member::id>("member_id");
        member.one_to_many<&Member::coupons>().order_column("list_idx").cascade_all().orphan_removal();
    }
};

struct Invoice {
    std::string id;
    std::variant<Card, Transfer> payment;

    static void map(orm::Entity<Invoice>& invoice) {
        invoice.id<&Invoice::id>();
        invoice.embedded<&Invoice::payment>()
            .discriminator("paid_by")
            .alternative<Card>("CARD")
            .alternative<Transfer>("BANK");
    }
};

struct Guest {
    std::string id;
    orm::List<std::string> codes;

    static void map(orm::Entity<Guest>& guest) {
        guest.id<&Guest::id>("guest_id");
        guest.values<&Guest::codes>("guest_coupon").column("code").order_column("list_idx");
    }
};

TEST_CASE("the lesson is true") {
    Lesson lesson;
    Database db{orm::Model{}.entity<Member>().entity<Invoice>().entity<Guest>()};

    auto sql = db.record([](orm::EntityManager& em) {
        em.persist(Member{"M-1", {std::make_shared<FreeItem>(), std::make_shared<PercentOff>()}});
    });
    CHECK_THAT(sql, lesson.next_sql());

    db.transaction([](orm::EntityManager& em) {
        const auto member = em.get<Member>("M-1");
        CHECK(member->coupons[0]->discount(500) == 500);
        CHECK(member->coupons[1]->discount(500) == 50);
        member->coupons.push_back(std::make_shared<FreeItem>());
        member->coupons.push_back(std::make_shared<PercentOff>());
    });

    sql = db.record([](orm::EntityManager& em) {
        const auto member = em.get<Member>("M-1");
        member->coupons.clear();
    });
    CHECK_THAT(sql, lesson.next_sql());
    CHECK_THAT(sql, selects(1, "coupon"));
    CHECK_THAT(sql, deletes(4, "coupon"));

    db.given(Guest{"G-1", {"A", "B", "C", "D"}});
    sql = db.record([](orm::EntityManager& em) { em.get<Guest>("G-1")->codes.clear(); });
    CHECK_THAT(sql, lesson.next_sql());
    CHECK_THAT(sql, changes_rows(4));

    sql = db.record([](orm::EntityManager& em) { em.persist(Invoice{"I-1", Transfer{"Hana"}}); });
    CHECK_THAT(sql, lesson.next_sql());
}

}  // namespace shop

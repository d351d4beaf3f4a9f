#include <check/check.hpp>

using namespace check;

namespace shop {

struct Member {
    std::string id;
    orm::List<std::string> addresses;
    orm::List<std::string> coupons;

    struct Fields {
        static constexpr auto addresses = orm::field<&Member::addresses>;
        static constexpr auto coupons = orm::field<&Member::coupons>;
    };

    static void map(orm::Entity<Member>& member) {
        member.id<&Member::id>("member_id");
        member.values<&Member::addresses>("address").column("street").order_column("list_idx").lazy();
        member.values<&Member::coupons>("coupon").column("code").order_column("list_idx").lazy();
    }
};

namespace {

Member member_with(int number, std::size_t addresses, std::size_t coupons) {
    return {"M-" + std::to_string(number), std::vector<std::string>(addresses, "Sejong-daero"),
            std::vector<std::string>(coupons, "SPRING")};
}

SqlLog read_all_coupons(Database& db, orm::Fetch how) {
    return db.record([&](orm::EntityManager& em) {
        for (const auto& member : em.query<Member>().fetch(Member::Fields::coupons, how).list()) {
            CHECK_FALSE(member->coupons.empty());
        }
    });
}

}  // namespace

TEST_CASE("the lesson is true") {
    Lesson lesson;
    Database db{orm::Model{}.entity<Member>()};
    db.given(member_with(1, 20, 15));

    auto sql = db.record([](orm::EntityManager& em) {
        const auto member = em.get<Member>("M-1");
        member->coupons.pop_back();
    });
    CHECK_THAT(sql, lesson.next_sql());
    db.transaction([](orm::EntityManager& em) { em.get<Member>("M-1")->coupons.push_back("SPRING"); });

    const auto detached = db.transaction([](orm::EntityManager& em) { return em.get<Member>("M-1"); });
    CHECK_THROWS_AS(detached->coupons.size(), orm::NotLoadedError);

    sql = db.record([](orm::EntityManager& em) {
        const auto query = em.query<Member>().fetch(Member::Fields::addresses).fetch(Member::Fields::coupons);
        const auto members = query.list();
        REQUIRE(members.size() == 1);
        CHECK(members[0]->addresses.size() == 20);
        CHECK(members[0]->coupons.size() == 15);
    });
    CHECK_THAT(sql, lesson.next_sql());
    CHECK_THAT(sql, reads_rows(300));

    sql = db.record([](orm::EntityManager& em) {
        em.query<Member>()
            .fetch(Member::Fields::addresses, orm::Fetch::select())
            .fetch(Member::Fields::coupons, orm::Fetch::select())
            .list();
    });
    CHECK_THAT(sql, reads_rows(36));
    CHECK_THAT(sql, selects(3));

    db.given(member_with(2, 1, 1), member_with(3, 1, 1));
    sql = db.record([](orm::EntityManager& em) {
        std::size_t coupons = 0;
        for (const auto& member : em.query<Member>().list()) {
            coupons += member->coupons.size();
        }
        CHECK(coupons == 17);
    });
    CHECK_THAT(sql, lesson.next_sql());

    // The table of strategies.
    for (int number = 4; number <= 30; ++number) {
        db.given(member_with(number, 1, 1));
    }
    CHECK_THAT(read_all_coupons(db, orm::Fetch::lazy()), selects(31));
    CHECK_THAT(read_all_coupons(db, orm::Fetch::select()), selects(31));
    CHECK_THAT(read_all_coupons(db, orm::Fetch::join()), selects(1));
    CHECK_THAT(read_all_coupons(db, orm::Fetch::batch(10)), selects(4));
    CHECK_THAT(read_all_coupons(db, orm::Fetch::subselect()), selects(2));
}

}  // namespace shop

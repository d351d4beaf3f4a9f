#include <check/check.hpp>

using namespace check;

namespace shop {

class Coupon {
public:
    static void map(orm::Entity<Coupon>& coupon);
    struct Fields;

    Coupon(std::string code, int percent) : code_(std::move(code)), percent_(percent) {}
    void redeem() { used_ = true; }

private:
    friend class orm::Access;  // the mapper makes a blank coupon, then fills it
    Coupon() = default;

    std::string code_;
    int percent_ = 0;
    bool used_ = false;
};

void Coupon::map(orm::Entity<Coupon>& coupon) {
    coupon.table("discount_coupon");
    coupon.id<&Coupon::code_>("coupon_code");
    coupon.column<&Coupon::percent_>("percent_off");
    coupon.column<&Coupon::used_>();  // the default name: used
}

struct Coupon::Fields {
    static constexpr auto percent = orm::field<&Coupon::percent_>;
    static constexpr auto used = orm::field<&Coupon::used_>;
};

TEST_CASE("the lesson is true") {
    Lesson lesson;
    Database db{orm::Model{}.entity<Coupon>()};
    orm::Store& store = db.store();

    const auto saving = db.record([&] {
        store.transaction([](orm::EntityManager& em) {
            em.persist(Coupon{"SPRING", 10});  // no SQL yet
        });
    });
    CHECK_THAT(saving, lesson.next_sql());

    const auto changing = db.record([&] {
        store.transaction([](orm::EntityManager& em) {
            const auto coupon = em.find<Coupon>("SPRING");
            const auto again = em.find<Coupon>("SPRING");  // the same object, and no SQL
            again->redeem();
        });
    });
    CHECK_THAT(changing, lesson.next_sql());

    const auto querying = db.record([](orm::EntityManager& em) {
        const auto best = em.query<Coupon>()
                              .where(Coupon::Fields::percent >= 5)
                              .order_by(Coupon::Fields::percent.descending())
                              .page({.start = 20, .size = 10})
                              .list();
        CHECK(best.empty());
    });
    CHECK_THAT(querying, lesson.next_sql());

    const auto removing = db.record([](orm::EntityManager& em) {
        const auto coupon = em.get<Coupon>("SPRING");
        em.remove(coupon);
    });
    CHECK_THAT(removing, lesson.next_sql());
}

}  // namespace shop

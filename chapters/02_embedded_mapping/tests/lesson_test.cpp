#include <check/check.hpp>

using namespace check;

namespace shop {

struct Hours {
    static void map(orm::Embeddable<Hours>& hours) {
        hours.column<&Hours::opens>();
        hours.column<&Hours::closes>();
    }

    int opens = 0;
    int closes = 0;

    bool operator==(const Hours&) const = default;
};

struct BranchCode {
    static void map(orm::Embeddable<BranchCode>& code) { code.column<&BranchCode::value>(); }

    std::string value;

    bool is_abroad() const { return !value.starts_with("KR"); }
    bool operator==(const BranchCode&) const = default;
};

class Branch {
public:
    static void map(orm::Entity<Branch>& branch);

    Branch(BranchCode code, Hours weekday) : code_(std::move(code)), weekday_(weekday) {}

    void change_weekday_hours(Hours hours) {
        if (hours.closes <= hours.opens) {
            throw std::invalid_argument{"A branch must open before it closes."};
        }
        weekday_ = hours;
    }

private:
    friend class orm::Access;
    Branch() = default;

    BranchCode code_;
    Hours weekday_;
    std::optional<Hours> sunday_;
};

void Branch::map(orm::Entity<Branch>& branch) {
    branch.id<&Branch::code_>("branch_code");
    branch.embedded<&Branch::weekday_>().rename("closes", "last_entry");
    branch.embedded<&Branch::sunday_>().prefix("sunday_");
}

TEST_CASE("the lesson is true") {
    Lesson lesson;
    Database db{orm::Model{}.entity<Branch>()};

    const auto saving = db.record([](orm::EntityManager& em) {
        const Hours nine_to_six{.opens = 9, .closes = 18};
        em.persist(Branch{BranchCode{"KR-1"}, nine_to_six});
    });
    CHECK_THAT(saving, lesson.next_sql());

    const auto changing = db.record([](orm::EntityManager& em) {
        const auto branch = em.get<Branch>(BranchCode{"KR-1"});
        branch->change_weekday_hours({.opens = 9, .closes = 21});
    });
    CHECK_THAT(changing, lesson.next_sql());

    CHECK_THROWS_AS(db.transaction([](orm::EntityManager& em) { em.find<Branch>("KR-1"); }), orm::QueryError);
}

}  // namespace shop

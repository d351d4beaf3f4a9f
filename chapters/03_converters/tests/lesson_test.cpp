#include <check/check.hpp>

#include <chrono>

using namespace check;

namespace shop {

using std::chrono::minutes;

enum class Speed { standard, express };

struct Delivery {
    static void map(orm::Entity<Delivery>& delivery);

    std::string id;
    minutes travel{};
    std::optional<minutes> delay;
    bool fragile = false;
    Speed speed = Speed::standard;
};

orm::Model delivery_model() {
    const orm::Converter<minutes, std::int64_t> as_count{
        .to_column = [](const minutes& time) { return time.count(); },
        .from_column = [](std::int64_t count) { return minutes{count}; },
    };

    orm::Model model;
    model.entity<Delivery>();
    model.converter(as_count);
    return model;
}

std::string format_flag(bool flag) {
    return flag ? "Y" : "N";
}

bool parse_flag(const std::string& text) {
    if (text != "Y" && text != "N") {
        throw std::invalid_argument{"a flag is Y or N"};
    }
    return text == "Y";
}

void Delivery::map(orm::Entity<Delivery>& delivery) {
    delivery.id<&Delivery::id>();
    delivery.column<&Delivery::travel>();
    delivery.column<&Delivery::delay>();
    delivery.column<&Delivery::fragile>().convert<std::string>(format_flag, parse_flag);
    delivery.column<&Delivery::speed>().by_name({
        {Speed::standard, "STANDARD"},
        {Speed::express, "EXPRESS"},
    });
}

TEST_CASE("the lesson is true") {
    Lesson lesson;
    Database db{delivery_model()};

    const auto saving = db.record([](orm::EntityManager& em) {
        em.persist(Delivery{"D-1", minutes{90}, std::nullopt, true, Speed::express});
    });
    CHECK_THAT(saving, lesson.next_sql());

    const auto querying = db.record([](orm::EntityManager& em) {
        const auto travel = orm::field<&Delivery::travel>;
        const auto slow = em.query<Delivery>().where(travel > std::chrono::hours{1}).list();
        CHECK(slow.size() == 1);
    });
    CHECK_THAT(querying, lesson.next_sql());

    const auto load = [](orm::EntityManager& em) { em.get<Delivery>("D-1"); };
    db.execute("UPDATE delivery SET speed = 'FAST'");
    CHECK_THROWS_MATCHES(db.transaction(load), orm::DataError, says("FAST"));

    sql::Connection& connection = db.connection();
    connection.execute("UPDATE delivery SET speed = ? WHERE speed = ?", {"EXPRESS", "FAST"});
    CHECK_NOTHROW(db.transaction(load));

    db.execute("UPDATE delivery SET fragile = 'maybe'");
    CHECK_THROWS_WITH(db.transaction(load),
                      says("delivery") && says("fragile") && says("D-1") && says("maybe"));
}

}  // namespace shop

#include <check/check.hpp>
#include <orm/orm.hpp>

#include "checkout.hpp"

using namespace check;
using namespace shop;

namespace {

// Two counters on one database file, with 10 pens between them.
struct Counters {
    Counters() {
        Item pen{1, "Pen", {}};
        pen.stock.put_back(10);
        here.given(pen);
    }

    // During each of the first `interruptions` confirmations, the other counter sells `rival_count` pens.
    SqlLog sell_here(int count, int interruptions = 0, int rival_count = 0) {
        const Confirm confirm = [&](const Item& shown) {
            REQUIRE_FALSE(here.connection().in_transaction());
            stock_shown.push_back(shown.stock.quantity());
            if (std::ssize(stock_shown) <= interruptions) {
                there.transaction([&](orm::EntityManager& em) { em.get<Item>(1)->stock.take(rival_count); });
            }
        };
        return here.record([&] { sell(here.store(), 1, count, confirm); });
    }

    sql::Value stock() { return here.value("SELECT stock_quantity FROM item"); }

    Database here{orm::Model{}.entity<Item>(), {.on_file = true}};
    Database there = here.another();
    std::vector<int> stock_shown;
};

}  // namespace

TEST_CASE("1. each UPDATE checks and raises the version") {
    Counters counters;

    const SqlLog sql = counters.sell_here(2);

    CHECK(counters.stock() == 8);
    REQUIRE_THAT(sql, filters_on(update_of("item"), {"item_id", "version"})
                          .because("This UPDATE would overwrite whatever was written since the SELECT."));
    CHECK_THAT(sql, updates(1));
    counters.sell_here(1);
    CHECK(counters.here.value("SELECT version FROM item") == 2);

    counters.here.record([](orm::EntityManager& em) { em.get<Item>(1)->name = "Blue pen"; });
    INFO("Every use case must raise the version, not only sell.");
    CHECK(counters.here.value("SELECT version FROM item") == 3);
}

TEST_CASE("2. a refused sale starts again from the new stock") {
    const int interruptions = GENERATE(1, 2);
    CAPTURE(interruptions);
    Counters counters;

    const SqlLog sql = counters.sell_here(2, interruptions, 3);

    CHECK(counters.stock() == 10 - 3 * interruptions - 2);
    CHECK(counters.stock_shown == (interruptions == 1 ? std::vector{10, 7} : std::vector{10, 7, 4}));
    CHECK_THAT(sql, changes_rows(1, "item"));
}

TEST_CASE("3. the third refusal reaches the caller") {
    Counters counters;

    CHECK_THROWS_AS(counters.sell_here(2, 5, 1), orm::StaleEntityError);

    CHECK(counters.stock_shown == std::vector{10, 9, 8});
    CHECK(counters.stock() == 7);
}

TEST_CASE("4. pens that the other counter sold are not sold again") {
    Counters counters;

    CHECK_THROWS_AS(counters.sell_here(4, 1, 9), OutOfStock);

    CHECK(counters.stock_shown == std::vector{10, 1});
    CHECK(counters.stock() == 1);
}

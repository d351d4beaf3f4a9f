// Whatever fails in a flush or its COMMIT, the database stays as it was and the store goes on working.
#include <sqlite3.h>

#include "shop/shop.hpp"

namespace shop_tests::failures {

void fill(Shop& shop) {
    shop.add_members();
    shop.add_order();
    shop.add_products(1, 3, 1);
    shop.given(Article{0, "T", Content{"hello", "text"}}, Leaflet{"L1", {}, {1, 2}});
}

void change_everything(Manager& em) {
    em.persist(make_order("O2", {{"A", 1}, {"B", 2}}));
    em.get<Order>(o1)->lines.erase(em.get<Order>(o1)->lines.begin());
    auto& images = em.get<Product>("P1")->images;
    images.erase(images.begin());
    images.push_back(internal_image("new"));
    em.get<Article>(1)->content->text = std::string(200, 'x');
    em.get<Leaflet>("L1")->categories = {2, 3};
    em.remove(em.get<Member>("m1"));
    em.persist(Board{});
}

std::string everything_in(Shop& shop) {
    std::string text;
    for (const sql::Row& table :
         shop.rows("SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY 1")) {
        text += table[0].as_text() + ": " + shop.stored("SELECT * FROM " + table[0].as_text()) + "\n";
    }
    return text;
}

// Makes the row write with this number fail, through triggers on every table.
void fail_at(Shop& shop, int& countdown, const std::string& how) {
    const auto tick = [](sqlite3_context* call, int /*count*/, sqlite3_value** /*arguments*/) {
        sqlite3_result_int(call, --*static_cast<int*>(sqlite3_user_data(call)));
    };
    sqlite3_create_function(shop.connection().handle(), "tick", 0, SQLITE_UTF8, &countdown, tick, nullptr,
                            nullptr);
    for (const sql::Row& row :
         shop.rows("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'")) {
        for (const std::string verb : {"INSERT", "UPDATE", "DELETE"}) {
            const std::string table = row[0].as_text();
            shop.execute("CREATE TEMP TRIGGER " + table + verb + " BEFORE " + verb + " ON " + table +
                         " WHEN tick() = 0 BEGIN SELECT RAISE(" + how + ", 'planted'); END");
        }
    }
}

void check_works_afterwards(Shop& shop) {
    Shop reference;
    fill(reference);
    reference.run([](Manager& em) { change_everything(em); });
    CHECK_FALSE(shop.connection().in_transaction());
    shop.run([](Manager& em) { change_everything(em); });
    CHECK(everything_in(shop) == everything_in(reference));
}

TEST_CASE("each write of a flush fails in turn") {
    // ROLLBACK makes SQLite end the transaction by itself, as it does on an I/O error.
    for (const std::string how : {"ABORT", "ROLLBACK"}) {
        Shop shop;
        fill(shop);
        const std::string before = everything_in(shop);
        int countdown = 0;
        fail_at(shop, countdown, how);
        constexpr int row_writes = 17;
        for (int failing = 1; failing <= row_writes; ++failing) {
            CAPTURE(how, failing);
            countdown = failing;
            shop.attempt([](Manager& em) { change_everything(em); });
            CHECK(shop.threw<sql::ConstraintError>("planted"));
            REQUIRE(everything_in(shop) == before);
        }
        countdown = row_writes + 1;
        check_works_afterwards(shop);
        CHECK(countdown == 1);  // so every write has had its turn
    }
}

TEST_CASE("the COMMIT finds the database busy") {
    Shop shop{Tuning{}, {.on_file = true}};
    fill(shop);
    const std::string before = everything_in(shop);
    shop.connection().set_busy_timeout(std::chrono::milliseconds{0});
    const auto reader = shop.open_connection();
    reader->execute_script("BEGIN; SELECT * FROM member");

    shop.attempt([](Manager& em) { change_everything(em); });
    CHECK(shop.threw<sql::BusyError>("COMMIT"));
    reader->execute("ROLLBACK");
    CHECK(everything_in(shop) == before);
    check_works_afterwards(shop);
}

TEST_CASE("the COMMIT finds a deferred foreign key broken") {
    Shop shop;
    fill(shop);
    shop.execute(
        "CREATE TEMP TABLE parent (id PRIMARY KEY); CREATE TEMP TABLE child (id REFERENCES parent DEFERRABLE "
        "INITIALLY DEFERRED)");
    const std::string before = everything_in(shop);

    shop.attempt([](Manager& em) {
        change_everything(em);
        em.connection().execute("INSERT INTO child VALUES (1)");
    });
    CHECK(shop.threw<sql::ConstraintError>("COMMIT"));
    CHECK(everything_in(shop) == before);
    check_works_afterwards(shop);
}

TEST_CASE("the database fills up during the commit") {
    Shop shop{Tuning{}, {.on_file = true}};
    fill(shop);
    const std::string before = everything_in(shop);
    shop.rows("PRAGMA max_page_count = " + shop.stored("PRAGMA page_count"));

    shop.attempt([](Manager& em) {
        change_everything(em);
        em.persist(make_order("O3", std::vector<Line>(1000, {"A", 1})));
    });
    CHECK(shop.threw<sql::FullError>("full"));
    CHECK(everything_in(shop) == before);
    check_works_afterwards(shop);
}

}  // namespace shop_tests::failures

// Id generation, as recorded from Hibernate. Here a block takes one statement, and a rollback gives it back.
#include "shop/shop.hpp"

namespace shop_tests::ids {

using Id = orm::IdMapping<std::int64_t>;

const Tuning sequence_50 = Tuning{.board_id = [](Id id) { id.sequence(); }};
const Tuning table_50 =
    Tuning{.board_id = [](Id id) { id.table_generator({.table = "my_sequences", .name = "BOARD_SEQ"}); }};

void persist_boards(Manager& em, int count) {
    for (int expected = 1; expected <= count; ++expected) {
        REQUIRE(em.persist(Board{})->id == expected);
    }
}

TEST_CASE("identity-persist: the INSERT is at persist", "[jpa]") {
    Shop shop;
    shop.run([&](Manager& em) {
        CHECK(em.persist(Board{})->id == 1);
        CHECK(shop.sent_so_far() == "insert board");
    });
    CHECK(shop.sent() == "insert board");
}

TEST_CASE("identity-outside-transaction: the INSERT waits", "[jpa]") {
    Shop shop;
    Manager em = shop.store().open();
    const auto board = em.persist(Board{});
    CHECK(board->id == 0);
    CHECK(shop.row_count("board") == 0);
    em.begin();
    em.commit();
    CHECK(board->id == 1);
    CHECK(shop.row_count("board") == 1);
}

TEST_CASE("identity-rollback: the object keeps its id, which SQLite issues again", "[jpa]") {
    Shop shop;
    Manager first = shop.store().open();
    first.begin();
    const auto lost = first.persist(Board{});
    first.flush();
    first.rollback();
    CHECK(lost->id == 1);
    shop.run([](Manager& em) { em.persist(Board{}); });
    CHECK(shop.sent() == "insert board");
    CHECK(shop.stored("SELECT id FROM board") == "1");
}

TEST_CASE("sequence-1-persist-120: 120 fetches", "[jpa]") {
    Shop shop{Tuning{.board_id = [](Id id) { id.sequence({.allocation_size = 1}); }}};
    shop.run([](Manager& em) { persist_boards(em, 120); });
    CHECK(shop.sent() == "update board_seq x120; insert board x120");
    CHECK(shop.stored("SELECT count(*), min(id), max(id) FROM board") == "120 1 120");
    CHECK(shop.stored("SELECT * FROM board_seq") == "121");
}

TEST_CASE("sequence-50-persist-120: 3 fetches", "[jpa]") {
    Shop shop{sequence_50};
    shop.run([](Manager& em) { persist_boards(em, 120); });
    CHECK(shop.sent() == "update board_seq x3; insert board x120");
    CHECK(shop.stored("SELECT count(*), min(id), max(id) FROM board") == "120 1 120");
}

TEST_CASE("sequence-50-two-factories: each has its block", "[jpa]") {
    Shop shop{sequence_50, {.on_file = true}};
    check::Database other = shop.another();
    Manager a = shop.store().open();
    Manager b = other.store().open();
    for (int turn = 0; turn < 3; ++turn) {
        CHECK(a.persist(Board{})->id == 1 + turn);
        CHECK(b.persist(Board{})->id == 51 + turn);
    }
    for (Manager* em : {&b, &a}) {
        em->begin();
        em->commit();
    }
    CHECK(shop.stored("SELECT id FROM board ORDER BY 1") == "1; 2; 3; 51; 52; 53");
}

TEST_CASE("sequence-50-rollback: the block is dropped", "[jpa]") {
    Shop shop{sequence_50};
    Manager first = shop.store().open();
    first.begin();
    const auto lost = first.persist(Board{});
    first.flush();
    first.rollback();
    CHECK(lost->id == 1);
    shop.run([](Manager& em) { em.persist(Board{}); });
    CHECK(shop.sent() == "update board_seq; insert board");
    CHECK(shop.stored("SELECT id FROM board") == "1");
}

TEST_CASE("table-1-persist-120: 120 fetches", "[jpa]") {
    Shop shop{Tuning{.board_id = [](Id id) {
        id.table_generator({.table = "my_sequences", .name = "BOARD_SEQ", .allocation_size = 1});
    }}};
    shop.run([](Manager& em) { persist_boards(em, 120); });
    CHECK(shop.sent() == "insert my_sequences x120; insert board x120");
    CHECK(shop.stored("SELECT count(*), min(id), max(id) FROM board") == "120 1 120");
    CHECK(shop.stored("SELECT sequence_name, next_val FROM my_sequences") == "BOARD_SEQ 121");
}

TEST_CASE("table-50-persist-120: 3 fetches", "[jpa]") {
    Shop shop{table_50};
    shop.run([](Manager& em) { persist_boards(em, 120); });
    CHECK(shop.sent() == "insert my_sequences x3; insert board x120");
    CHECK(shop.stored("SELECT count(*), min(id), max(id) FROM board") == "120 1 120");
}

TEST_CASE("table-50-rollback: the block is dropped", "[jpa]") {
    Shop shop{table_50};
    Manager first = shop.store().open();
    first.begin();
    const auto lost = first.persist(Board{});
    first.flush();
    first.rollback();
    CHECK(lost->id == 1);
    shop.run([](Manager& em) { em.persist(Board{}); });
    CHECK(shop.sent() == "insert my_sequences; insert board");
    CHECK(shop.stored("SELECT id FROM board") == "1");
}

TEST_CASE("sequence-increment-mismatch: here the step is in the statement, so it cannot differ", "[jpa]") {
    Shop shop{sequence_50};
    shop.execute("DROP TABLE board_seq; CREATE TABLE board_seq (next_val); INSERT INTO board_seq VALUES (1)");
    shop.run([](Manager& em) { persist_boards(em, 5); });
    CHECK(shop.sent() == "update board_seq; insert board x5");
    CHECK(shop.stored("SELECT count(*), min(id), max(id) FROM board") == "5 1 5");
}

TEST_CASE("table-generator-key-column-name: it names the column, not the row", "[jpa]") {
    Shop shop{Tuning{.board_id = [](Id id) {
        id.table_generator({.table = "my_sequences", .name_column = "BOARD_SEQ", .allocation_size = 1});
    }}};
    shop.run([](Manager& em) { persist_boards(em, 1); });
    CHECK(shop.stored("SELECT BOARD_SEQ, next_val FROM my_sequences") == "board 2");
}

TEST_CASE("auto-strategy: identity on SQLite", "[jpa]") {
    Shop shop{Tuning{.board_id = [](Id id) { id.automatic(); }}};
    shop.run([](Manager& em) { persist_boards(em, 1); });
    CHECK(shop.sent() == "insert board");
    CHECK(shop.stored("SELECT count(*), min(id), max(id) FROM board") == "1 1 1");
}

}  // namespace shop_tests::ids

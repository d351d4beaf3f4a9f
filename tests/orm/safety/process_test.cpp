// Several processes on one file, and one that dies while it writes.
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "shop/shop.hpp"

namespace shop_tests::processes {

// The child opens its own connection: SQLite's must not cross a fork.
pid_t start(const std::string& path, orm::detail::Callback<orm::Store&> work) {
    const pid_t child = fork();
    if (child != 0) {
        return child;
    }
    try {
        orm::Store store{sql::open_file(path), orm::Model{}.entity<Order>().entity<Board>()};
        store.connection().set_busy_timeout(std::chrono::minutes{1});
        store.connection().execute("PRAGMA synchronous = OFF");
        work(store);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        _exit(1);
    }
    _exit(0);
}

int status_of(pid_t child) {
    int status = -1;
    waitpid(child, &status, 0);
    return status;
}

// Reads before the transaction, so that the others can get in between.
bool try_to_count_up(orm::Store& store) {
    Manager em = store.open();
    ++em.get<Order>(o1)->lines[0].quantity;
    em.begin();
    em.persist(Board{});
    try {
        em.commit();
        return true;
    } catch (const orm::StaleEntityError&) {
        return false;
    }
}

TEST_CASE("four processes take ids and update one versioned row") {
    using Id = orm::IdMapping<std::int64_t>;
    void (*const generators[])(Id) = {[](Id id) { id.sequence({.allocation_size = 3}); },
                                      [](Id id) { id.table_generator({.allocation_size = 3}); }};
    for (const auto generator : generators) {
        Shop shop{Tuning{.versioned = true, .board_id = generator}, {.on_file = true}};
        shop.add_order();
        const auto count_up_25_times = [](orm::Store& store) {
            for (int done = 0; done < 25;) {
                done += try_to_count_up(store) ? 1 : 0;
            }
        };
        std::vector<pid_t> children(4);
        for (pid_t& child : children) {
            child = start(shop.path(), count_up_25_times);
        }
        for (const pid_t child : children) {
            CHECK(status_of(child) == 0);  // a duplicate id would break the primary key
        }
        CHECK(shop.row_count("board") == 100);
        CHECK(
            shop.stored(
                "SELECT version, quantity FROM purchase_order NATURAL JOIN order_line WHERE line_idx = 0") ==
            "100 101");
    }
}

TEST_CASE("a writer that is killed leaves whole aggregates or none") {
    Shop shop{Tuning{}, {.on_file = true}};
    const pid_t child = start(shop.path(), [](orm::Store& store) {
        // With so small a cache, the unfinished transaction reaches the file.
        store.connection().execute("PRAGMA cache_size = 2");
        const std::vector<Line> lines(2000, {"A", 1});
        store.transaction([&](Manager& em) { em.persist(make_order("whole", lines)); });
        store.transaction([&](Manager& em) {
            em.get<Order>(OrderNo{"whole"})->lines.clear();
            em.persist(make_order("torn", lines));
            em.flush();
            raise(SIGKILL);
        });
    });
    const int status = status_of(child);
    REQUIRE((WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL));
    REQUIRE(access((shop.path() + "-journal").c_str(), F_OK) == 0);

    CHECK(shop.stored("SELECT order_number, count(line_idx) FROM purchase_order NATURAL LEFT JOIN order_line "
                      "GROUP BY 1") == "whole 2000");
    CHECK(shop.stored("PRAGMA integrity_check") == "ok");
}

}  // namespace shop_tests::processes

#include "book.hpp"

#include <check/check.hpp>

using library::Book;

TEST_CASE("lending a book is one UPDATE") {
    check::Database db{orm::Model{}.entity<Book>()};
    db.given(Book{"B-1", 3});

    const auto sql = db.record([](orm::EntityManager& em) { em.find<Book>("B-1")->lend(); });

    CHECK(db.rows("SELECT isbn, copies FROM book") == sql::Rows{{"B-1", 2}});
    CHECK_THAT(sql, check::updates(1, "book"));
}

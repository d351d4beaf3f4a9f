#include "book.hpp"

#include <orm/orm.hpp>

namespace library {

void Book::map(orm::Entity<Book>& book) {
    book.table("book");
    book.id<&Book::isbn_>();
    book.column<&Book::copies_>();
}

}  // namespace library

// The one entity of a project that is not the workbook.
#pragma once

#include <orm/fwd.hpp>

#include <string>
#include <utility>

namespace library {

class Book {
public:
    static void map(orm::Entity<Book>& book);

    Book(std::string isbn, int copies) : isbn_{std::move(isbn)}, copies_{copies} {}

    void lend() { --copies_; }

private:
    friend class orm::Access;
    Book() = default;

    std::string isbn_;
    int copies_ = 0;
};

}  // namespace library

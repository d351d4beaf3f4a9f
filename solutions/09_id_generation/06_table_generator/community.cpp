#include "community.hpp"

#include <string>
#include <utility>

namespace shop {
namespace {

orm::TableGenerator row_of_id_block(std::string name) {
    return {.table = "id_block", .name_column = "entity", .value_column = "next_id", .name = std::move(name)};
}

}  // namespace

// The shop is to be sold to customers who run it on databases of their own choice.
// Not all of those have sequences, but all have tables.
void Board::map(orm::Entity<Board>& board) {
    board.table("board");
    board.id<&Board::id_>().table_generator(row_of_id_block("BOARD"));
    board.column<&Board::title_>();
}

void Review::map(orm::Entity<Review>& review) {
    review.table("review");
    review.id<&Review::id_>().table_generator(row_of_id_block("REVIEW"));
    review.column<&Review::text_>();
}

void Notice::map(orm::Entity<Notice>& notice) {
    notice.table("notice");
    notice.id<&Notice::id_>().automatic();
    notice.column<&Notice::text_>();
}

}  // namespace shop

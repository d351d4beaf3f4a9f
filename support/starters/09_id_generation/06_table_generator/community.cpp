#include "community.hpp"

namespace shop {

// The shop is to be sold to customers who run it on databases of their own choice.
// Not all of those have sequences, but all have tables.
void Board::map(orm::Entity<Board>& board) {
    board.table("board");
    // TODO: Take the ids from the row BOARD of the shared key table.
    board.id<&Board::id_>().sequence();
    board.column<&Board::title_>();
}

void Review::map(orm::Entity<Review>& review) {
    review.table("review");
    // TODO: Take the ids from the row REVIEW of the same table.
    review.id<&Review::id_>().sequence();
    review.column<&Review::text_>();
}

void Notice::map(orm::Entity<Notice>& notice) {
    notice.table("notice");
    // TODO: Let the mapper pick the strategy that suits each database.
    notice.id<&Notice::id_>().sequence();
    notice.column<&Notice::text_>();
}

}  // namespace shop

#include "board_import.hpp"

namespace shop {

// The old forum's posts are imported 120 at a time.
// On the production server, every statement is a trip across the network.
void Board::map(orm::Entity<Board>& board) {
    board.table("board");
    // TODO: Fetch ids in blocks.
    board.id<&Board::id_>().sequence({.name = "board_seq", .allocation_size = 1});
    board.column<&Board::title_>();
}

std::vector<std::int64_t> import_posts(orm::EntityManager& em, const std::vector<std::string>& titles) {
    std::vector<std::int64_t> ids;
    for (const std::string& title : titles) {
        const auto post = em.persist(Board{title});
        // TODO: Get the id without writing the row before the commit.
        em.flush();
        ids.push_back(post->id());
    }
    return ids;
}

}  // namespace shop

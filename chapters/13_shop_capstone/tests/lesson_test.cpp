#include <check/check.hpp>
#include <orm/orm.hpp>

using namespace check;

namespace {

struct Post;

struct Board {
    static void map(orm::Entity<Board>& board);

    int id = 0;
    std::string name;
    orm::List<std::shared_ptr<Post>> posts = {};
};

struct Post {
    static void map(orm::Entity<Post>& post);

    int id = 0;
    std::string title;
    orm::Ref<Board> board;
    int revision = 0;
};

void Board::map(orm::Entity<Board>& board) {
    board.id<&Board::id>();
    board.column<&Board::name>();
    board.one_to_many<&Board::posts>().mapped_by<&Post::board>();
}

void Post::map(orm::Entity<Post>& post) {
    post.id<&Post::id>();
    post.column<&Post::title>();
    post.many_to_one<&Post::board>().join_column("board_id").lazy();
    post.version<&Post::revision>();
}

}  // namespace

TEST_CASE("the lesson is true") {
    Lesson lesson;
    Database db{orm::Model{}.entity<Board>()};
    db.transaction([](orm::EntityManager& em) {
        em.persist(Post{1, "Closed on Monday", em.persist(Board{1, "News"})});
        em.persist(Board{2, "Archive"});
    });

    auto moving = db.record([](orm::EntityManager& em) {
        const auto post = em.get<Post>(1);
        post->board = em.get<Board>(2);
    });
    CHECK_THAT(moving, lesson.next_sql());

    auto listing =
        db.record([](orm::EntityManager& em) { em.get<Board>(1)->posts.push_back(em.get<Post>(1)); });
    CHECK_THAT(listing, no_writes());

    auto walking = db.record([](orm::EntityManager& em) {
        const auto board = orm::field<&Post::board>;
        const auto posts = em.query<Post>().fetch(board).fetch(board.then(orm::field<&Board::posts>)).list();
        CHECK(posts.at(0)->board->posts.size() == 1);
    });
    CHECK_THAT(walking, lesson.next_sql());
}

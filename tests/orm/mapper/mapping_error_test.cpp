// Each likely mapping mistake gives one short message that names the place and the cure.
#include "shop/shop.hpp"

namespace shop_tests::mistakes {

struct Price {
    int won = 0;
};

struct Rigid {
    explicit Rigid(int value) : number(value) {}
    int number;

    static void map(orm::Embeddable<Rigid>& rigid) { rigid.column<&Rigid::number>(); }
};

enum Colour { red };

struct Thing;
using Mapping = orm::Entity<Thing>;
void (*mapping)(Mapping&) = nullptr;

struct Thing {
    int id = 0;
    std::string name;
    Price price;
    Address address;
    Colour colour = red;
    std::optional<Rigid> rigid;
    std::vector<Line> lines;
    std::variant<Line, Option> choice;
    orm::Ref<Member> member;
    orm::List<Member> members;
    orm::List<std::shared_ptr<Purchase>> purchases;

    static void map(Mapping& thing) { mapping(thing); }
};

std::string refusal(void (*mistake)(Mapping&)) {
    mapping = mistake;
    try {
        const orm::Store store{sql::open_memory(), orm::Model{}.entity<Thing>().entity<Member>()};
    } catch (const orm::MappingError& error) {
        return error.what();
    }
    return "The store opened.";
}

TEST_CASE("no id") {
    CHECK_THAT(refusal([](Mapping& thing) { thing.column<&Thing::name>(); }),
               says("Thing has no id. Name the member that identifies it with id<&Thing::...>()"));
}

TEST_CASE("two ids") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.id<&Thing::name>();
               }),
               says("make one embeddable value"));
}

TEST_CASE("a generated id that is text") {
    CHECK_THAT(refusal([](Mapping& thing) { thing.id<&Thing::name>().identity(); }),
               says("Thing::name is a generated id, and only integers are generated"));
}

TEST_CASE("a type that the mapper cannot store") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.column<&Thing::price>();
               }),
               says("Thing::price has the type Price, which the mapper cannot store. Give it a converter"));
}

TEST_CASE("a collection as a column") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.column<&Thing::lines>();
               }),
               says("map it with values<>()"));
}

TEST_CASE("a reference as a column") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.column<&Thing::member>();
               }),
               says("mapped with many_to_one<>()"));
}

TEST_CASE("entities as values") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.values<&Thing::members>();
               }),
               says("use one_to_many<>()"));
}

TEST_CASE("a plain enum") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.column<&Thing::colour>();
               }),
               says("Make it an enum class"));
}

TEST_CASE("a column used twice") {
    CHECK_THAT(
        refusal([](Mapping& thing) {
            thing.id<&Thing::id>();
            thing.column<&Thing::name>("ID");
        }),
        says("thing.ID is used twice, by Thing::id and by Thing::name. Give one of them another name"));
}

TEST_CASE("a member mapped twice") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.column<&Thing::name>();
                   thing.column<&Thing::name>("other");
               }),
               says("Thing::name is mapped twice"));
}

TEST_CASE("a table used twice") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.table("member");
               }),
               says("member is used twice, by Thing and by Member"));
}

TEST_CASE("renaming a column that is not there") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.embedded<&Thing::address>().rename("zipcode", "x");
               }),
               says("cannot rename zipcode, which must be exactly one of its columns: zip, city"));
}

TEST_CASE("one name for two columns") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.column<&Thing::address>("home");
               }),
               says("Use rename() or prefix()"));
}

TEST_CASE("a value without a default constructor") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.embedded<&Thing::rigid>();
               }),
               says("Add a private `Rigid() = default;` and `friend class orm::Access;`"));
}

TEST_CASE("a lazy std::vector") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.values<&Thing::lines>().lazy();
               }),
               says("Make it an orm::List"));
}

TEST_CASE("too many join columns") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.values<&Thing::lines>().join_columns({"a", "b"});
               }),
               says("the id of Thing has the columns id"));
}

TEST_CASE("a variant without a discriminator") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.embedded<&Thing::choice>();
               }),
               says("with discriminator()"));
}

TEST_CASE("an inverse side of something else") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.one_to_many<&Thing::purchases>().mapped_by<&Purchase::buyer>();
               }),
               says("mapped by Purchase::buyer, which is not mapped as a many_to_one<>() to Thing"));
}

TEST_CASE("a length on a number") {
    CHECK_THAT(refusal([](Mapping& thing) {
                   thing.id<&Thing::id>();
                   thing.column<&Thing::price>()
                       .convert<int>(&Price::won, [](int won) { return Price{won}; })
                       .length(3);
               }),
               says("Remove length()"));
}

TEST_CASE("an entity that the model lacks") {
    Shop shop;
    shop.attempt([](Manager& em) { em.find<Thing>(1); });
    CHECK(shop.threw<orm::MappingError>("Add model.entity<Thing>()"));
    CHECK(shop.sent().empty());
}

TEST_CASE("an id of the wrong type") {
    Shop shop;
    shop.attempt([](Manager& em) { em.find<Order>("O1"); });
    CHECK(shop.threw<orm::QueryError>("has the type OrderNo, but the lookup was given the type std::string"));
    CHECK(shop.sent().empty());
}

TEST_CASE("a subtype that the root does not list") {
    Shop shop;
    shop.attempt([](Manager& em) {
        struct Unlisted : InternalImage {};
        em.persist(std::shared_ptr<Image>{std::make_shared<Unlisted>()});
    });
    CHECK(shop.threw<orm::MappingError>("Add it with subtype<>()"));
    CHECK(shop.sent().empty());
}

TEST_CASE("a null pointer from find") {
    Shop shop;
    shop.attempt([](Manager& em) { em.remove(em.find<Member>("nobody")); });
    CHECK(shop.threw<orm::EntityNotFoundError>("or use get()"));
}

}  // namespace shop_tests::mistakes

// Specifications, sorting, joins, projections and native SQL.
#include "shop/shop.hpp"

namespace shop_tests::specifications {

constexpr auto number = orm::field<&Order::number>;
constexpr auto orderer = orm::field<&Order::orderer>;
constexpr auto state = orm::field<&Order::state>;
constexpr auto shipping = orm::field<&Order::shipping>;
constexpr auto address = orm::field<&Order::shipping, &Shipping::address>;
constexpr auto city = address.then(orm::field<&Address::city>);
constexpr auto lines = orm::field<&Order::lines>;
constexpr auto quantity = orm::field<&Order::lines, &Line::quantity>;

void add_orders(Shop& shop) {
    shop.add_members();
    shop.given(Order{{"1"},
                     "m1",
                     Shipping{{"111", "Seoul"}, "50% off"},
                     State::waiting,
                     {{"A", 1}, {"B", 5}, {"C", 6}}},
               Order{{"2"}, "m2", Shipping{{{}, "Busan"}, "a_b"}, State::shipped, {{"B", 7}}},
               Order{{"3"}, "gone", {}, State::canceled, {}});
}

std::string numbers(const orm::Query<Order>& query) {
    std::string text;
    for (const auto& order : query.list()) {
        text += order->number.text;
    }
    return text;
}

struct View {
    OrderNo number;
    Text buyer;
    int quantity = 0;
    State state = State::waiting;
};

TEST_CASE("each operator finds its rows, and count agrees") {
    Shop shop;
    add_orders(shop);
    shop.run([](Manager& em) {
        const auto message = shipping.then(orm::field<&Shipping::message>);
        const std::pair<orm::Specification<Order>, std::string> cases[] = {
            {{}, "123"},
            {!orm::Specification<Order>{}, ""},
            {state == State::shipped, "2"},
            {state != State::shipped, "13"},
            {number < OrderNo{"2"}, "1"},
            {number <= OrderNo{"2"}, "12"},
            {number > OrderNo{"2"}, "3"},
            {number >= OrderNo{"2"}, "23"},
            {number.between({"2"}, {"3"}), "23"},
            {state.in({State::waiting, State::canceled}), "13"},
            {state.in(std::vector<State>{}), ""},
            {shipping.is_null(), "3"},
            {city.is_not_null(), "12"},
            {message.contains("%"), "1"},
            {message.contains("_"), "2"},
            {city.contains("seoul"), ""},
            {city.starts_with("Bu"), "2"},
            {city.starts_with("san"), ""},
            {address == Address{{}, "Busan"}, "2"},
            {address.in({{{}, "Busan"}, {"111", "Seoul"}}), "12"},
            {(orderer == "m1" || orderer == "m2") && state == State::shipped, "2"},
            {orderer == "m1" || (orderer == "m2" && state == State::waiting), "1"},
            {!(orderer == "m1" || orderer == "m2"), "3"},
            {orderer == "m1" || orm::Specification<Order>{}, "123"},
            {quantity > 4, "12"},
            {quantity > 4 && lines.position() == 0, "2"},
            {lines.contains({"B", 7}), "2"},
            {!lines.contains({"B", 7}), "13"}};
        for (const auto& expected : cases) {
            CAPTURE(&expected - cases);
            const auto query = em.query<Order>().where(expected.first).order_by(number.ascending());
            CHECK(numbers(query) == expected.second);
            CHECK(numbers(query.fetch(lines).limit(5)) == expected.second);
            CHECK(query.count() == std::ssize(expected.second));
        }
    });
    CHECK_THAT(shop.last_sql(), check::no_pasted_values());
}

TEST_CASE("a page counts roots, and a filter on elements does not trim a fetched list") {
    Shop shop;
    add_orders(shop);
    shop.run([](Manager& em) {
        const auto query =
            em.query<Order>().where(quantity > 4).order_by(state.descending().then(number.ascending()));
        CHECK(query.fetch(lines).first()->lines.size() == 3);
        CHECK(numbers(query.offset(1)) == "2");
        CHECK(numbers(query.limit(0)).empty());
        CHECK(query.limit(1).count() == 2);
        CHECK_THROWS_AS(query.offset(-1), orm::QueryError);
    });
}

TEST_CASE("a projection joins aggregates and elements in one SELECT") {
    Shop shop;
    add_orders(shop);
    shop.run([&](Manager& em) {
        const auto id = orm::field<&Member::id>;
        const auto name = orm::field<&Member::name>;
        const auto views = em.query<Order>()
                               .join(orderer, id)
                               .where(lines.position() == 0)
                               .order_by(name.descending())
                               .select<View>(number, name, quantity, state);
        CHECK(shop.sent_so_far() == "select member+order_line+purchase_order");
        REQUIRE(views.size() == 2);
        CHECK(views[0].buyer == "Lee");
        CHECK(views[0].quantity == 7);
        CHECK(views[0].state == State::shipped);

        const auto all = em.query<Order>().left_join(orderer, id).order_by(number.ascending());
        CHECK(all.select<Text>(name.or_null()) == std::vector<Text>{"Kim", "Lee", {}});
        CHECK_THROWS_MATCHES(all.select<Text>(name), orm::DataError, says("or_null()"));
        CHECK(em.query<Order>().select<int>(quantity) == std::vector<int>{1, 5, 6, 7});
    });
}

TEST_CASE("a field goes through references, and needs no join for their id") {
    Shop shop;
    shop.add_purchases();
    shop.run([&](Manager& em) {
        CHECK(em.query<Purchase>().where(orm::field<&Purchase::buyer, &Buyer::id> == 1).count() == 1);
        CHECK(shop.sent_so_far() == "select purchase");
        CHECK(em.query<PurchaseItem>()
                  .where(orm::field<&PurchaseItem::purchase, &Purchase::buyer, &Buyer::name> == "Kim")
                  .list()
                  .size() == 3);
        CHECK(em.query<Purchase>().where(orm::field<&Purchase::buyer>.is_null()).count() == 0);
    });
}

TEST_CASE("a query or a find for a subtype sees only that subtype") {
    Shop shop;
    shop.add_products(1, 3);
    shop.run([](Manager& em) {
        CHECK(em.query<InternalImage>().where(orm::field<&Image::path> != "i0").first()->url() == "/i2");
        CHECK(em.query<ExternalImage>().count() == 1);
        CHECK(em.find<ExternalImage>(2));
        CHECK_FALSE(em.find<ExternalImage>(1));
    });
}

TEST_CASE("native SQL flushes, binds and fills members by name") {
    Shop shop;
    add_orders(shop);
    shop.run([](Manager& em) {
        em.get<Order>(OrderNo{"1"})->lines.push_back({"D", 100});
        const auto query = em.native(
                                 "SELECT sum(quantity) AS quantity, order_number AS number FROM order_line "
                                 "WHERE order_number = ? AND product_id <> ?")
                               .bind(OrderNo{"1"});
        const auto views = query.bind("A").into<&View::number, &View::quantity>();
        CHECK(views.at(0).number.text == "1");
        CHECK(views.at(0).quantity == 111);
        CHECK_THROWS_MATCHES(query.into<&View::number>(), orm::QueryError, says("2 placeholders, but 1"));
        CHECK_THROWS_MATCHES(query.bind("A").into<&View::buyer>(), orm::QueryError, says("`AS buyer`"));
    });
}

TEST_CASE("a query names the member that it cannot use") {
    Shop shop;
    shop.run([](Manager& em) {
        CHECK_THROWS_MATCHES(em.query<Order>().where(orm::field<&Order::version> == 1).list(),
                             orm::QueryError, says("Order::version"));
        CHECK_THROWS_MATCHES(em.query<Order>().order_by(lines.ascending()).list(), orm::QueryError,
                             says("Order::lines"));
        CHECK_THROWS_MATCHES(em.query<Order>().fetch(state).list(), orm::QueryError, says("Order::state"));
        CHECK_THROWS_MATCHES(em.query<Order>().where(quantity.contains("1")).list(), orm::QueryError,
                             says("Line::quantity"));
    });
}

}  // namespace shop_tests::specifications

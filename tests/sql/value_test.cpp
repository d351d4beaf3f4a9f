#include <check/check.hpp>
#include <sql/sql.hpp>

#include <cmath>
#include <limits>

using check::says;
using sql::Value;

TEST_CASE("every value comes back as it was bound") {
    using namespace std::string_literals;
    using Limits = std::numeric_limits<std::int64_t>;
    const Value value = GENERATE(
        values<Value>({nullptr, 0, (std::int64_t{1} << 32) + 1, Limits::min(), Limits::max(), 0.1, 3.0,
                       -1e300, std::numeric_limits<double>::infinity(), "", "008", "a\0b"s, "주문 🛒",
                       "'; DROP TABLE x; --", sql::Blob{}, sql::Blob{std::byte{0}, std::byte{0xff}}}));
    const auto connection = sql::open_memory();
    connection->execute("CREATE TABLE x (v)");
    connection->execute("INSERT INTO x VALUES (?)", {value});

    CHECK(connection->query("SELECT v FROM x") == sql::Rows{{value}});
    CHECK(connection->query("SELECT " + sql::to_literal(value)) == sql::Rows{{value}});
}

TEST_CASE("empty bytes without a buffer are not bound as NULL") {
    sql::Statement statement = sql::open_memory()->prepare("SELECT typeof(?), typeof(?)");
    statement.bind(1, sql::Cell::of_text({}));
    statement.bind(2, sql::Cell::of_blob({}));
    REQUIRE(statement.step());
    CHECK(statement.row() == sql::Row{"text", "blob"});
}

TEST_CASE("values that SQLite would change are refused") {
    CHECK_THROWS_MATCHES(sql::open_memory()->query("SELECT ?, ?", {1, std::nan("")}), sql::ValueError,
                         says("Parameter 2 is NaN"));
    CHECK_THROWS_MATCHES(Value{std::uint64_t{1} << 63U}, sql::ValueError,
                         says("9223372036854775808 is too large"));
}

TEST_CASE("an optional is its value or NULL") {
    CHECK(Value{std::optional<int>{}}.is_null());
    CHECK(Value{std::optional<std::string>{"a"}} == "a");
    CHECK(Value{}.as_optional_text() == std::nullopt);
    CHECK(Value{7}.as_optional_integer() == 7);
}

TEST_CASE("values of different kinds differ") {
    CHECK(Value{1} != 1.0);
    CHECK(Value{1} != "1");
    CHECK(Value{0} != nullptr);
    CHECK(Value{""} != sql::Blob{});
    CHECK(Value{true} == 1);
}

TEST_CASE("a getter names what it found instead") {
    CHECK_THROWS_WITH(Value{"7"}.as_integer(), "Expected an integer, but the value is '7'.");
    CHECK_THROWS_WITH(Value{}.as_text(), "Expected text, but the value is NULL.");
    CHECK_THROWS_WITH(Value{1.5}.as_blob(), "Expected a blob, but the value is 1.5.");
    CHECK_THROWS_WITH(Value{std::int64_t{1} << 40}.as_int(), says("does not fit an int"));
    CHECK(Value{2}.as_real() == 2.0);
}

TEST_CASE("a name is quoted only when it must be") {
    CHECK(sql::quote_name("order_line2") == "order_line2");
    CHECK(sql::quote_name("Order") == R"("Order")");
    const std::string name = GENERATE("order", "group", "a\"b", "it's", "two words", "2nd", "주문", "a$b");
    const std::string quoted = sql::quote_name(name);
    const auto connection = sql::open_memory();
    connection->execute("CREATE TABLE " + quoted + " (" + quoted + ")");
    const sql::Trace trace{*connection};
    connection->execute("INSERT INTO " + quoted + " (" + quoted + ") VALUES (1)");

    CHECK(connection->prepare("SELECT * FROM " + quoted).column_name(0) == name);
    CHECK(trace.entries().at(0).target == name);
    CHECK(trace.entries().at(0).columns_written.at(0).column == name);
}

TEST_CASE("the decimal collation orders text as numbers, exactly") {
    const sql::Rows ascending{{"-100"},
                              {"-10.50"},
                              {"-10.49"},
                              {"-0.01"},
                              {"0"},
                              {".5"},
                              {"9.99"},
                              {"10.5"},
                              {"10.501"},
                              {"12345678901234567.88"},
                              {"12345678901234567.89"},
                              {""},
                              {"1e3"},
                              {"abc"}};
    const auto connection = sql::open_memory();
    connection->execute("CREATE TABLE price (amount text COLLATE decimal)");
    for (auto row = ascending.rbegin(); row != ascending.rend(); ++row) {
        connection->execute("INSERT INTO price VALUES (?)", *row);
    }
    CHECK(connection->query("SELECT amount FROM price ORDER BY amount") == ascending);
    CHECK(connection->query("SELECT amount FROM price WHERE amount IN ('+010.500', '-0.00')") ==
          sql::Rows{{"10.5"}, {"0"}});
}

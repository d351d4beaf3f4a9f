#include "fixture.hpp"

namespace schema_tests::decimals {

using orm::Decimal;

const std::string nines(38, '9');

struct Price {
    static void map(orm::Entity<Price>& price) {
        price.id<&Price::id>();
        price.column<&Price::amount>();
    }

    int id = 0;
    Decimal amount;
};

TEST_CASE("a decimal keeps its digits and its scale") {
    CHECK(Decimal{}.to_string() == "0");
    CHECK(Decimal{"10.50"}.to_string() == "10.50");
    CHECK(Decimal{"+007."}.to_string() == "7");
    CHECK(Decimal{"-.05"}.to_string() == "-0.05");
    CHECK(Decimal{"-0.00"}.to_string() == "0.00");
    CHECK(Decimal{"-" + nines}.to_string() == "-" + nines);
    CHECK(Decimal{"0." + nines}.to_string() == "0." + nines);
    CHECK(Decimal::from_units(INT64_MIN, 2).to_string() == "-92233720368547758.08");
}

TEST_CASE("a decimal refuses text that is not one") {
    const char* text = GENERATE("", "-", ".", "1.2.3", "1e5", " 1", "1,5", "--1", "NaN");
    CAPTURE(text);
    CHECK_THROWS_AS(Decimal{text}, std::invalid_argument);
}

TEST_CASE("decimal arithmetic is exact") {
    CHECK((Decimal{"0.1"} + Decimal{"0.20"}).to_string() == "0.30");
    CHECK((Decimal{"1"} - Decimal{"1.25"}).to_string() == "-0.25");
    CHECK((Decimal{"-1"} + Decimal{"1.25"}).to_string() == "0.25");
    CHECK((Decimal{"-1"} - Decimal{"2"}).to_string() == "-3");
    CHECK((Decimal{"10.5"} * Decimal{"-0.03"}).to_string() == "-0.315");
    // The first operand has 39 digits at the common scale, though the result has one.
    CHECK((Decimal{"1"} - Decimal{"0." + nines}).to_string() == "0." + std::string(37, '0') + "1");
}

TEST_CASE("a decimal of more than 38 digits is an error") {
    CHECK_THROWS_AS(Decimal{nines + "9"}, std::overflow_error);
    CHECK_THROWS_AS(Decimal{"0.0" + nines}, std::overflow_error);
    CHECK_THROWS_AS(Decimal{nines} + Decimal{"1"}, std::overflow_error);
    CHECK_THROWS_AS(-Decimal{nines} - Decimal{nines}, std::overflow_error);
    CHECK_THROWS_AS(Decimal{nines} * Decimal{nines}, std::overflow_error);
    CHECK_THROWS_AS(Decimal{nines}.at_scale(1), std::overflow_error);
    CHECK_THROWS_AS(Decimal::from_units(1, -1), std::invalid_argument);
}

TEST_CASE("decimals compare as numbers, whatever their scales") {
    const std::vector<Decimal> rising{Decimal{"-" + nines}, Decimal{"-1.5"},  Decimal{"-1.25"},
                                      Decimal{"-0.5"},      Decimal{},        Decimal{"0." + nines},
                                      Decimal{"9"},         Decimal{"10.50"}, Decimal{nines}};
    for (std::size_t left = 0; left < rising.size(); ++left) {
        for (std::size_t right = 0; right < rising.size(); ++right) {
            CHECK((rising[left] < rising[right]) == (left < right));
        }
    }
    CHECK(Decimal{"10.5"} == Decimal{"10.500"});
}

TEST_CASE("a decimal changes its scale without rounding") {
    CHECK(Decimal{"10.5"}.at_scale(3).to_string() == "10.500");
    CHECK(Decimal{"10.500"}.at_scale(2).to_string() == "10.50");
    CHECK(Decimal{"10.1250"}.at_scale(2).to_string() == "10.125");
    CHECK(Decimal{"-999.990"}.fits(5, 2));
    CHECK(Decimal{"0.99"}.fits(2, 2));
    CHECK_FALSE(Decimal{"1000"}.fits(5, 2));
    CHECK_FALSE(Decimal{"0.001"}.fits(5, 2));
}

TEST_CASE("stored decimals are exact, and are sorted and compared as numbers") {
    Database db{model_of<Price>()};
    db.given(Price{1, Decimal{"12345678901234567.89"}}, Price{2, Decimal{"10.5"}}, Price{3, Decimal{"9"}},
             Price{4, Decimal{"-20"}}, Price{5, Decimal{"12345678901234567.88"}});
    constexpr auto amount = orm::field<&Price::amount>;
    orm::EntityManager em = db.store().open();

    Texts sorted;
    for (const auto& price : em.query<Price>().order_by(amount.ascending()).list()) {
        sorted.push_back(price->amount.to_string());
    }

    CHECK(sorted == Texts{"-20.00", "9.00", "10.50", "12345678901234567.88", "12345678901234567.89"});
    CHECK(db.rows("SELECT amount FROM price WHERE id < 3 ORDER BY id") ==
          sql::Rows{{"12345678901234567.89"}, {"10.50"}});
    CHECK(em.query<Price>().where(amount == Decimal{"10.500"}).count() == 1);
    CHECK(em.query<Price>().where(amount.between(Decimal{"8.999"}, Decimal{"100"})).count() == 2);
}

TEST_CASE("a decimal that does not fit its column is refused by name") {
    const char* text = GENERATE("0.125", "100000000000000000", "99999999999999999999999999999999999999");
    CAPTURE(text);
    Database db{model_of<Price>()};
    CHECK_THROWS_MATCHES(db.given(Price{1, Decimal{text}}), orm::DataError, says("amount"));
    CHECK(db.row_count("price") == 0);
}

TEST_CASE("a stored decimal that is malformed is refused by name") {
    Database db{model_of<Price>()};
    db.execute("INSERT INTO price (id, amount) VALUES (1, '1,5')");
    CHECK_THROWS_WITH(db.store().open().find<Price>(1), says("price") && says("amount") && says("1,5"));
}

}  // namespace schema_tests::decimals

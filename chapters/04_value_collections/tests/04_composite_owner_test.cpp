#include "shipment.hpp"

#include <check/check.hpp>

using namespace check;
using namespace shop;

namespace {

// The first shares its order number with the second, and its seq with the third.
Database three_shipments() {
    Database db{orm::Model{}.entity<Shipment>()};
    REQUIRE_THAT(db.schema(),
                 has_columns("parcel", {"order_number", "shipment_seq", "parcel_idx", "tracking_code"}));
    db.given(Shipment{{{"N-1"}, 1}, {{"A-2"}, {"A-1"}}}, Shipment{{{"N-1"}, 2}, {{"B-1"}}},
             Shipment{{{"N-2"}, 1}, {{"C-1"}, {"C-2"}, {"C-3"}}});
    return db;
}

void check_parcels(Database& db, const ShipmentId& id, const std::vector<std::string>& expected) {
    auto [parcels, sql] = db.record([&](orm::EntityManager& em) { return em.get<Shipment>(id)->parcels(); });

    std::vector<std::string> codes;
    for (const Parcel& parcel : parcels) {
        codes.push_back(parcel.tracking_code);
    }
    CHECK(codes == expected);
    CHECK_THAT(sql, reads_rows(expected.size(), "parcel"));
    CHECK_THAT(sql, binds(select_from("parcel"), id.order_number.value));
    CHECK_THAT(sql, binds(select_from("parcel"), id.seq));
}

}  // namespace

TEST_CASE("a parcel's row carries both halves of the key") {
    Database db{orm::Model{}.entity<Shipment>()};

    auto sql =
        db.record([](orm::EntityManager& em) { em.persist(Shipment{{{"N-8"}, 7}, {{"T-5"}, {"T-3"}}}); });

    REQUIRE_THAT(sql,
                 inserts_columns("parcel", {"order_number", "shipment_seq", "parcel_idx", "tracking_code"})
                     .because("A parcel needs a join column for each column of its shipment's key."));
    REQUIRE_THAT(sql, writes_values("parcel", "shipment_seq", {7, 7})
                          .because("Join columns are matched with the id's columns by position."));
    CHECK(db.rows("SELECT order_number, shipment_seq, parcel_idx, tracking_code FROM parcel ORDER BY 3") ==
          sql::Rows{{"N-8", 7, 0, "T-5"}, {"N-8", 7, 1, "T-3"}});
    CHECK_THAT(db.schema(), has_primary_key("shipment", {"order_number", "seq"}));
}

TEST_CASE("shipments that share half a key load their own parcels") {
    Database db = three_shipments();

    check_parcels(db, {{"N-1"}, 1}, {"A-2", "A-1"});
    check_parcels(db, {{"N-1"}, 2}, {"B-1"});
    check_parcels(db, {{"N-2"}, 1}, {"C-1", "C-2", "C-3"});
}

TEST_CASE("repacking one shipment leaves the others alone") {
    Database db = three_shipments();

    auto sql = db.record(
        [](orm::EntityManager& em) { em.get<Shipment>(ShipmentId{{"N-1"}, 1})->repack({{"A-9"}}); });

    CHECK(db.rows("SELECT tracking_code FROM parcel ORDER BY 1") ==
          sql::Rows{{"A-9"}, {"B-1"}, {"C-1"}, {"C-2"}, {"C-3"}});
    CHECK_THAT(sql, filters_on(delete_from("parcel"), {"order_number", "shipment_seq"}));
}

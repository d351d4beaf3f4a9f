// The repository that keeps orders in the database with hand-written SQL, and its tables.
#pragma once

#include "domain/order_repository.hpp"

#include <sql/sql.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace shop {

inline constexpr std::string_view order_tables = R"(
    CREATE TABLE purchase_order (
        order_number TEXT NOT NULL PRIMARY KEY,
        orderer_id   TEXT NOT NULL
    );
    CREATE TABLE order_line (
        order_number TEXT    NOT NULL REFERENCES purchase_order,
        line_idx     INTEGER NOT NULL,
        product_id   TEXT    NOT NULL,
        quantity     INTEGER NOT NULL CHECK (quantity > 0),
        PRIMARY KEY (order_number, line_idx)
    );
)";

class SqlOrderRepository final : public OrderRepository {
public:
    explicit SqlOrderRepository(sql::Connection& connection) : connection_(connection) {}

    void save(const Order& order) override;
    std::vector<Order> find_by_orderer(const std::string& orderer_id) override;

private:
    sql::Connection& connection_;
};

}  // namespace shop

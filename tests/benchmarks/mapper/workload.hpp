// The objects that both sides store, and what each side must be able to do with them.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace workload {

struct Line {
    std::string product_id;
    std::int64_t price = 0;
    int quantity = 0;
    std::int64_t amounts = 0;

    static void map(orm::Embeddable<Line>& line);
};

struct Shipping {
    std::string zipcode;
    std::string address;
    std::string message;
    std::string receiver_name;
    std::string receiver_phone;

    static void map(orm::Embeddable<Shipping>& shipping);
};

// Ten columns.
struct Order {
    std::string number;
    std::string orderer_id;
    std::string orderer_name;
    Shipping shipping;
    std::string state;
    std::int64_t total = 0;
    orm::List<Line> lines;

    static void map(orm::Entity<Order>& order);
};

struct Size {
    int orders;
    int lines;
};

std::string number_of(int index);
Order make_order(int index, int lines);

// Reads every field.
std::uint64_t checksum(const Order& order);

// A side has its own database in memory. Each function returns the sum of its orders' checksums.
class Side {
public:
    virtual ~Side() = default;

    // All in one transaction.
    virtual std::uint64_t save(Size size) = 0;
    // Each by id, in a transaction of its own. With a message, it also changes the order's message to that.
    virtual std::uint64_t load(Size size, const std::string* message) = 0;
    // All by id in one transaction, keeping them; and then the lines of each.
    virtual std::uint64_t load_together(Size size) = 0;
};

std::unique_ptr<Side> by_hand();
std::unique_ptr<Side> by_mapper();

orm::Model model(orm::Fetch lines = orm::Fetch::select());

}  // namespace workload

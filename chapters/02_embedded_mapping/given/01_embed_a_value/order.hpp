// An order, and the person who takes the parcel.
#pragma once

#include <orm/fwd.hpp>

#include <optional>
#include <string>
#include <utility>

namespace shop {

struct Receiver {
    static void map(orm::Embeddable<Receiver>& receiver);

    std::string name;
    std::string phone;

    bool operator==(const Receiver&) const = default;
};

class Order {
public:
    static void map(orm::Entity<Order>& order);

    Order(std::string number, std::optional<Receiver> receiver)
        : number_(std::move(number)), receiver_(std::move(receiver)) {}

    // Absent when the customer collects the order at the counter.
    const std::optional<Receiver>& receiver() const { return receiver_; }

private:
    friend class orm::Access;
    Order() = default;

    std::string number_;
    std::optional<Receiver> receiver_;
};

}  // namespace shop

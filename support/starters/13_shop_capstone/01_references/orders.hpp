// These classes were copied from the tables, foreign keys and all.
// To get from an order to its member's name, every caller has to go back to the database.
#pragma once

#include <orm/orm.hpp>

#include <cstdint>
#include <memory>
#include <string>

#include "item.hpp"

namespace shop {

class Order;
class OrderItem;

struct Member {
    static void map(orm::Entity<Member>& member);

    std::int64_t id = 0;
    std::string name;
    orm::List<std::shared_ptr<Order>> orders = {};
};

class Order {
public:
    static void map(orm::Entity<Order>& order);

    // TODO: Hold the member instead of its id, and return it from member().
    Order(std::int64_t id, const std::shared_ptr<Member>& member) : id_(id), member_id_(member->id) {}
    void transfer_to(const std::shared_ptr<Member>& member) { member_id_ = member->id; }
    std::shared_ptr<Member> member() const { return nullptr; }

    std::int64_t id() const { return id_; }
    const orm::List<std::shared_ptr<OrderItem>>& items() const { return items_; }

private:
    friend class orm::Access;
    Order() = default;

    std::int64_t id_ = 0;
    std::int64_t member_id_ = 0;
    orm::List<std::shared_ptr<OrderItem>> items_;
};

class OrderItem {
public:
    static void map(orm::Entity<OrderItem>& order_item);

    // TODO: Hold the order and the item instead of their ids, and return them.
    OrderItem(std::int64_t id, const std::shared_ptr<Order>& order, const std::shared_ptr<Item>& item,
              int count)
        : id_(id), order_id_(order->id()), item_id_(item->id), count_(count) {}
    std::shared_ptr<Order> order() const { return nullptr; }
    std::shared_ptr<Item> item() const { return nullptr; }

    int count() const { return count_; }

private:
    friend class orm::Access;
    OrderItem() = default;

    std::int64_t id_ = 0;
    std::int64_t order_id_ = 0;
    std::int64_t item_id_ = 0;
    int count_ = 0;
};

}  // namespace shop

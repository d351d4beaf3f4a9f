// Members, their orders, and the link between an order and an item.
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

    Order(std::int64_t id, const std::shared_ptr<Member>& member) : id_(id), member_(member) {}
    void transfer_to(const std::shared_ptr<Member>& member) { member_ = member; }
    std::shared_ptr<Member> member() const { return member_.get(); }

    std::int64_t id() const { return id_; }
    const orm::List<std::shared_ptr<OrderItem>>& items() const { return items_; }

private:
    friend class orm::Access;
    friend struct Member;  // its mapping names member_
    Order() = default;

    std::int64_t id_ = 0;
    orm::Ref<Member> member_;
    orm::List<std::shared_ptr<OrderItem>> items_;
};

class OrderItem {
public:
    static void map(orm::Entity<OrderItem>& order_item);

    OrderItem(std::int64_t id, const std::shared_ptr<Order>& order, const std::shared_ptr<Item>& item,
              int count)
        : id_(id), order_(order), item_(item), count_(count) {}
    std::shared_ptr<Order> order() const { return order_.get(); }
    std::shared_ptr<Item> item() const { return item_.get(); }

    int count() const { return count_; }

private:
    friend class orm::Access;
    friend class Order;  // its mapping names order_
    OrderItem() = default;

    std::int64_t id_ = 0;
    orm::Ref<Order> order_;
    orm::Ref<Item> item_;
    int count_ = 0;
};

}  // namespace shop

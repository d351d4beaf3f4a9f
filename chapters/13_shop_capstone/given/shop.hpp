// The capstone's shop, for exercises 2 and 3. shop_model.hpp maps it.
#pragma once

#include <orm/field.hpp>
#include <orm/list.hpp>
#include <orm/ref.hpp>

#include <chrono>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>

#include "stock.hpp"

namespace shop {

class Order;

struct Member {
    std::int64_t id = 0;
    std::string name;
    std::string city;
    std::string street;
    std::string zipcode;
    orm::List<std::shared_ptr<Order>> orders = {};
};

struct Item {
    std::int64_t id = 0;
    std::string name;
    int price = 0;
    Stock stock;
};

struct OrderItem {
    std::int64_t id = 0;
    orm::Ref<Order> order;
    orm::Ref<Item> item;
    int order_price = 0;  // of one piece, on the day of the order
    int count = 0;
};

enum class OrderStatus { ordered, canceled };

class Order : public std::enable_shared_from_this<Order> {
public:
    struct Fields;

    Order(const std::shared_ptr<Member>& member, std::chrono::year_month_day date)
        : member_(member), order_date_(date) {}

    // Neither of these touches the stock. add() needs an order that a std::shared_ptr holds.
    void add(const std::shared_ptr<Item>& item, int count) {
        const auto self = orm::Ref<Order>::weak(shared_from_this());
        items_.push_back(std::make_shared<OrderItem>(OrderItem{0, self, item, item->price, count}));
    }
    void cancel() { status_ = OrderStatus::canceled; }

    std::int64_t id() const { return id_; }
    OrderStatus status() const { return status_; }
    const orm::List<std::shared_ptr<OrderItem>>& items() const { return items_; }

private:
    friend class orm::Access;
    friend struct orm::Mapping<Order>;
    friend struct orm::Mapping<Member>;
    Order() = default;

    std::int64_t id_ = 0;
    orm::Ref<Member> member_;
    std::chrono::year_month_day order_date_{};
    OrderStatus status_ = OrderStatus::ordered;
    orm::List<std::shared_ptr<OrderItem>> items_;
};

struct Order::Fields {
    static constexpr auto id = orm::field<&Order::id_>;
    static constexpr auto member_id = orm::field<&Order::member_, &Member::id>;
    static constexpr auto items = orm::field<&Order::items_>;
};

}  // namespace shop

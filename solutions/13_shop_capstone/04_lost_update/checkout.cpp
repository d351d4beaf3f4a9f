#include "checkout.hpp"

#include <orm/orm.hpp>

namespace shop {

void Item::map(orm::Entity<Item>& item) {
    item.id<&Item::id>("item_id");
    item.column<&Item::name>();
    item.embedded<&Item::stock>();
    item.version<&Item::version>();
}

void sell(orm::Store& store, std::int64_t item_id, int count, const Confirm& confirm) {
    constexpr int most_attempts = 3;
    for (int attempt = 1;; ++attempt) {
        try {
            orm::EntityManager em = store.open();
            const auto item = em.get<Item>(item_id);
            confirm(*item);

            em.begin();
            item->stock.take(count);
            em.commit();
            return;
        } catch (const orm::StaleEntityError&) {
            if (attempt == most_attempts) {
                throw;
            }
        }
    }
}

}  // namespace shop

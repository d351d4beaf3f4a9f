#include "checkout.hpp"

#include <orm/orm.hpp>

namespace shop {

// There were 10 pens. One counter sold 3 while a customer at the other was deciding on 2.
// There are 5 on the shelf, and the database says 8.
void Item::map(orm::Entity<Item>& item) {
    item.id<&Item::id>("item_id");
    item.column<&Item::name>();
    item.embedded<&Item::stock>();
    // TODO: Map the version.
}

void sell(orm::Store& store, std::int64_t item_id, int count, const Confirm& confirm) {
    // TODO: When someone else got there first, start again. Give up after three attempts.
    orm::EntityManager em = store.open();
    const auto item = em.get<Item>(item_id);
    confirm(*item);

    em.begin();
    item->stock.take(count);
    em.commit();
}

}  // namespace shop

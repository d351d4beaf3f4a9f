// A shop with two members and no orders yet.
#pragma once

#include <check/check.hpp>
#include <orm/orm.hpp>

#include "shop_model.hpp"

namespace shop {

inline check::Database open_shop() {
    check::Database db{shop_model()};
    db.execute(R"(
        INSERT INTO member (member_id, name, city, street, zipcode)
        VALUES (1, 'Kim', 'Seoul', 'Main Street', '04524'), (2, 'Lee', 'Jeju', 'Harbour Road', '63001'))");
    return db;
}

}  // namespace shop

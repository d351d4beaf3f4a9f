// The model that the shop opens its store with.
#pragma once

#include <orm/orm.hpp>

namespace shop {

orm::Model shop_model();

}  // namespace shop

// The repository that production uses: it keeps orders in the database, through the mapper.
#pragma once

#include "domain/order_repository.hpp"

#include <orm/orm.hpp>

#include <memory>
#include <utility>

namespace shop {

// TODO: Replace this alias by a class that implements the interface.
using MapperOrderRepository = OrderRepository;

}  // namespace shop

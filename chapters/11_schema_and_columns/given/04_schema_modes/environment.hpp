// The places where the shop runs. Each opens its store with the mode that schema_mode_for() gives.
#pragma once

#include <orm/schema.hpp>

namespace shop {

enum class Environment { production, development, demo, test, reporting };

orm::SchemaMode schema_mode_for(Environment environment);

}  // namespace shop

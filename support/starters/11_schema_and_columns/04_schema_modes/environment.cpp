#include "environment.hpp"

namespace shop {

// One setting was handy while the shop ran on a laptop.
// Then production was restarted, and came back without any members.
orm::SchemaMode schema_mode_for([[maybe_unused]] Environment environment) {
    // TODO: Give each environment the mode that does what the task asks of it.
    return orm::SchemaMode::create;
}

}  // namespace shop

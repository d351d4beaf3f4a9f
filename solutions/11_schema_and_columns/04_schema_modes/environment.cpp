#include "environment.hpp"

namespace shop {

orm::SchemaMode schema_mode_for(Environment environment) {
    switch (environment) {
        case Environment::production:
            return orm::SchemaMode::validate;
        case Environment::development:
            return orm::SchemaMode::update;
        case Environment::demo:
            return orm::SchemaMode::create;
        case Environment::test:
            return orm::SchemaMode::create_drop;
        case Environment::reporting:
            return orm::SchemaMode::none;
    }
    return orm::SchemaMode::none;
}

}  // namespace shop

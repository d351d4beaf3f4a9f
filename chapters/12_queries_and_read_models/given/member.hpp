// The Member aggregate. shop_model.hpp maps it.
#pragma once

#include <orm/field.hpp>

#include <string>

#include "values.hpp"

namespace shop {

struct Member {
    struct Fields;

    MemberId id;
    std::string name;
    std::string password_hash;
};

struct Member::Fields {
    static constexpr auto id = orm::field<&Member::id>;
    static constexpr auto name = orm::field<&Member::name>;
};

}  // namespace shop

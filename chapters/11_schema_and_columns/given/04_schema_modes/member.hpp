// Today's Member. Last week's release had no e-mail address.
#pragma once

#include <orm/orm.hpp>

#include <optional>
#include <string>

namespace shop {

struct Member {
    static void map(orm::Entity<Member>& member) {
        member.id<&Member::id>("member_id");
        member.column<&Member::name>().length(20);
        member.column<&Member::email>();
    }

    std::string id;
    std::string name;
    std::optional<std::string> email;
};

}  // namespace shop

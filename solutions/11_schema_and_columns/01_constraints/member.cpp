#include "member.hpp"

#include <orm/orm.hpp>

namespace shop {

void Member::map(orm::Entity<Member>& member) {
    member.table("member");
    member.id<&Member::id_>("member_id");

    member.column<&Member::name_>().length(10);
    member.column<&Member::phone_>().not_null();
    member.column<&Member::username_>().unique();
    member.column<&Member::age_>();
    member.column<&Member::grade_>().definition("varchar(20) DEFAULT 'BASIC'");

    member.unique("name_age_unique", {"name", "age"});
}

}  // namespace shop

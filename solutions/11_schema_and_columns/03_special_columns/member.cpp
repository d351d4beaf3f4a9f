#include "member.hpp"

#include <orm/orm.hpp>

namespace shop {

// login_code_ is not mentioned, so it is not stored.
void Member::map(orm::Entity<Member>& member) {
    member.table("member");
    member.id<&Member::id_>("member_id");

    member.column<&Member::grade_>().definition("varchar(20) DEFAULT 'BASIC'").insertable(false);
    member.column<&Member::referrer_>().updatable(false);
    member.property<&Member::full_name, &Member::set_full_name>("full_name");
}

}  // namespace shop

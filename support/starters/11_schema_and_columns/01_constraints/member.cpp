#include "member.hpp"

#include <orm/orm.hpp>

namespace shop {

// The call centre's script writes to this table too, and it knows none of the sign-up form's rules.
// There are now three members called "admin", and a name too long for any parcel label.
void Member::map(orm::Entity<Member>& member) {
    member.table("member");
    member.id<&Member::id_>("member_id");

    // TODO: Declare the five rules of the task, so that the database enforces them.
    member.column<&Member::name_>();
    member.column<&Member::phone_>();
    member.column<&Member::username_>();
    member.column<&Member::age_>();
    member.column<&Member::grade_>();
}

}  // namespace shop

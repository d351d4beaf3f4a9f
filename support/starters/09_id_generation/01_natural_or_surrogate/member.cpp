#include "member.hpp"

namespace shop {

// Members log in with their e-mail address, so no two may share one.
// They also change jobs, and their addresses with them.
void Member::map(orm::Entity<Member>& member) {
    member.table("member");

    // TODO: Use the key that never changes, and keep the addresses unique.
    member.id<&Member::email_>("email");
    member.column<&Member::id_>("member_id");
    member.column<&Member::name_>();
}

}  // namespace shop

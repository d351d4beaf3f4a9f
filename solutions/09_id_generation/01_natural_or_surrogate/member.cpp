#include "member.hpp"

namespace shop {

// Members log in with their e-mail address, so no two may share one.
// They also change jobs, and their addresses with them.
void Member::map(orm::Entity<Member>& member) {
    member.table("member");
    member.id<&Member::id_>("member_id");
    member.column<&Member::email_>("email").unique();
    member.column<&Member::name_>();
}

}  // namespace shop

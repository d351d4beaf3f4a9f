#include "member.hpp"

#include <orm/orm.hpp>

namespace shop {

// This mapping writes every member in every statement. New members get no grade, the referral
// bonus goes to whoever sent the latest link, and login codes lie in the table for all to read.
void Member::map(orm::Entity<Member>& member) {
    member.table("member");
    member.id<&Member::id_>("member_id");

    // TODO: Let the database give a new member's grade.
    member.column<&Member::grade_>().definition("varchar(20) DEFAULT 'BASIC'");

    // TODO: Keep the first referrer for good.
    member.column<&Member::referrer_>();

    // TODO: Keep the login code out of the database.
    member.column<&Member::login_code_>();

    // TODO: Store both names in the one column full_name.
    member.column<&Member::first_name_>();
    member.column<&Member::last_name_>();
}

}  // namespace shop

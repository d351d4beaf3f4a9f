#include "member.hpp"

#include <orm/orm.hpp>

#include <set>
#include <sstream>
#include <stdexcept>
#include <string>

namespace shop {
namespace {

// Members can now enter several e-mail addresses, but only the first survives.
// This converter dates from the time when everyone had exactly one.
std::string format_emails(const EmailSet& emails) {
    // TODO: Store every address, with commas between them.
    return emails.addresses().empty() ? "" : emails.addresses().front();
}

EmailSet parse_emails(const std::string& text) {
    // TODO: Read every address back.
    return EmailSet{text};
}

}  // namespace

void Member::map(orm::Entity<Member>& member) {
    member.id<&Member::id_>("member_id");
    member.column<&Member::emails_>().convert<std::string>(format_emails, parse_emails);
}

}  // namespace shop

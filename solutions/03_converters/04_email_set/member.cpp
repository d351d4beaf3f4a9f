#include "member.hpp"

#include <orm/orm.hpp>

#include <set>
#include <sstream>
#include <stdexcept>
#include <string>

namespace shop {
namespace {

// Sorted, because dirty checking compares the stored text: equal sets must give equal text.
std::string format_emails(const EmailSet& emails) {
    const std::set<std::string> sorted(emails.addresses().begin(), emails.addresses().end());
    std::string text;
    for (const std::string& address : sorted) {
        if (address.find(',') != std::string::npos) {
            throw std::invalid_argument{"the address " + address + " has a comma in it"};
        }
        text += text.empty() ? address : "," + address;
    }
    return text;
}

// getline reads nothing from empty text, where a plain split would give one empty address.
EmailSet parse_emails(const std::string& text) {
    EmailSet emails;
    std::istringstream stream{text};
    for (std::string address; std::getline(stream, address, ',');) {
        emails.add(address);
    }
    return emails;
}

}  // namespace

void Member::map(orm::Entity<Member>& member) {
    member.id<&Member::id_>("member_id");
    member.column<&Member::emails_>().convert<std::string>(format_emails, parse_emails);
}

}  // namespace shop

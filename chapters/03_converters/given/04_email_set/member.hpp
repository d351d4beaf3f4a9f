// A member with any number of e-mail addresses.
#pragma once

#include "email_set.hpp"

#include <orm/fwd.hpp>

#include <string>
#include <utility>

namespace shop {

class Member {
public:
    static void map(orm::Entity<Member>& member);

    Member(std::string id, EmailSet emails) : id_(std::move(id)), emails_(std::move(emails)) {}

    const EmailSet& emails() const { return emails_; }
    void change_emails(EmailSet emails) { emails_ = std::move(emails); }

private:
    friend class orm::Access;
    Member() = default;

    std::string id_;
    EmailSet emails_;
};

}  // namespace shop

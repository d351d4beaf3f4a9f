// A member has two things that could be a key: an e-mail address, and an id that means nothing.
#pragma once

#include <orm/orm.hpp>

#include <string>
#include <utility>

namespace shop {

class Member {
public:
    struct Fields;

    Member(std::string id, std::string email, std::string name)
        : id_(std::move(id)), email_(std::move(email)), name_(std::move(name)) {}

    void change_email(std::string email) { email_ = std::move(email); }

    static void map(orm::Entity<Member>& member);

private:
    friend class orm::Access;
    Member() = default;

    std::string id_;
    std::string email_;
    std::string name_;
};

struct Member::Fields {
    static constexpr auto email = orm::field<&Member::email_>;
};

}  // namespace shop

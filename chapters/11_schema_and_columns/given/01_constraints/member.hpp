// A member of the shop, as the sign-up form makes one.
#pragma once

#include <orm/fwd.hpp>

#include <optional>
#include <string>
#include <utility>

namespace shop {

class Member {
public:
    static void map(orm::Entity<Member>& member);

    Member(std::string id, std::string username, std::string name, int age)
        : id_(std::move(id)), username_(std::move(username)), name_(std::move(name)), age_(age) {}

    // The form's second page. Until then the member has no phone number.
    void confirm_phone(std::string phone) { phone_ = std::move(phone); }

    const std::string& grade() const { return grade_; }

private:
    friend class orm::Access;
    Member() = default;

    std::string id_;
    std::string username_;
    std::string name_;
    int age_ = 0;
    std::optional<std::string> phone_;
    std::string grade_ = "BASIC";
};

}  // namespace shop

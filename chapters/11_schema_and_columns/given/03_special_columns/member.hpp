// A member whose state in memory is not quite what the table should hold.
#pragma once

#include <orm/fwd.hpp>

#include <optional>
#include <string>
#include <utility>

namespace shop {

class Member {
public:
    static void map(orm::Entity<Member>& member);

    Member(std::string id, std::string first_name, std::string last_name, std::string referrer)
        : id_(std::move(id)),
          first_name_(std::move(first_name)),
          last_name_(std::move(last_name)),
          referrer_(std::move(referrer)) {}

    void promote(std::string grade) { grade_ = std::move(grade); }
    // Called whenever the member arrives through someone's link.
    void follow_link_of(std::string referrer) { referrer_ = std::move(referrer); }
    void start_login(std::string one_time_code) { login_code_ = std::move(one_time_code); }
    void change_last_name(std::string last_name) { last_name_ = std::move(last_name); }

    const std::optional<std::string>& grade() const { return grade_; }
    const std::string& first_name() const { return first_name_; }
    const std::string& last_name() const { return last_name_; }
    std::string full_name() const { return first_name_ + ' ' + last_name_; }

private:
    friend class orm::Access;
    Member() = default;

    // The last word is the last name.
    void set_full_name(const std::string& full_name) {
        const auto space = full_name.rfind(' ');
        first_name_ = full_name.substr(0, space);
        last_name_ = space == std::string::npos ? "" : full_name.substr(space + 1);
    }

    std::string id_;
    std::string first_name_;
    std::string last_name_;
    std::string referrer_;
    std::optional<std::string> grade_;
    std::string login_code_;
};

}  // namespace shop

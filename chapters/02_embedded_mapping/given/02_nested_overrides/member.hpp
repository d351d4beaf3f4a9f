// A member, whose table uses MemberId and Address under their own column names.
#pragma once

#include "values.hpp"

#include <orm/orm.hpp>

#include <utility>

namespace shop {

class Member {
public:
    static void map(orm::Entity<Member>& member) {
        member.id<&Member::id_>();
        member.embedded<&Member::address_>();
    }

    Member(MemberId id, Address address) : id_(std::move(id)), address_(std::move(address)) {}

private:
    friend class orm::Access;
    Member() = default;

    MemberId id_;
    Address address_;
};

}  // namespace shop

// Members through the mapper. Each call has its own manager, so what it returns is detached.
#pragma once

#include "domain/member_repository.hpp"

#include <orm/orm.hpp>

#include <string>
#include <vector>

template <>
struct orm::Mapping<shop::Member> {
    static void map(orm::Entity<shop::Member>& member) {
        member.table("member");
        member.id<&shop::Member::id>("member_id");
        member.column<&shop::Member::name>();
        member.column<&shop::Member::city>();
    }
};

namespace shop {

class MapperMemberRepository final : public MemberRepository {
public:
    explicit MapperMemberRepository(orm::Store& store) : store_(store) {}

    void save(const MemberPointer& member) override {
        store_.transaction([&](orm::EntityManager& em) { em.merge(member); });
    }

    MemberPointer find(const std::string& id) override { return store_.open().find<Member>(id); }

    std::vector<MemberPointer> living_in(const std::string& city) override {
        orm::EntityManager em = store_.open();
        return em.query<Member>()
            .where(orm::field<&Member::city> == city)
            .order_by(orm::field<&Member::id>.ascending())
            .list();
    }

private:
    orm::Store& store_;
};

}  // namespace shop

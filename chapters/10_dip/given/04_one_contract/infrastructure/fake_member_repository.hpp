// Members in memory, for tests of the use cases.
#pragma once

#include "domain/member_repository.hpp"

#include <map>
#include <string>
#include <vector>

namespace shop {

class FakeMemberRepository final : public MemberRepository {
public:
    void save(const MemberPointer& member) override;
    MemberPointer find(const std::string& id) override;
    std::vector<MemberPointer> living_in(const std::string& city) override;

private:
    std::map<std::string, MemberPointer> members_;  // by id
};

}  // namespace shop

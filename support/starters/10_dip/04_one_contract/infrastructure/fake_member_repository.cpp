#include "infrastructure/fake_member_repository.hpp"

namespace shop {

// A use case forgot to call save(), and lost changes in production.
// Its tests ran on this fake, which must not forgive what a database does not.
// TODO: Let nothing but save() change what is stored, in all three functions.
void FakeMemberRepository::save(const MemberPointer& member) {
    members_[member->id] = member;
}

MemberPointer FakeMemberRepository::find(const std::string& id) {
    const auto found = members_.find(id);
    return found == members_.end() ? nullptr : found->second;
}

std::vector<MemberPointer> FakeMemberRepository::living_in(const std::string& city) {
    std::vector<MemberPointer> residents;
    for (const auto& [id, member] : members_) {
        if (member->city == city) {
            residents.push_back(member);
        }
    }
    return residents;
}

}  // namespace shop

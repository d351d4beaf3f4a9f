// A member, and the promises that every repository of members makes.
#pragma once

#include <memory>
#include <string>
#include <vector>

namespace shop {

struct Member {
    std::string id;
    std::string name;
    std::string city;
};

using MemberPointer = std::shared_ptr<Member>;

// Only save() changes what is stored. Every member that is returned is the caller's own object.
class MemberRepository {
public:
    virtual ~MemberRepository() = default;

    // Stores the member as it is now, in place of any with the same id.
    virtual void save(const MemberPointer& member) = 0;
    // Null when there is none.
    virtual MemberPointer find(const std::string& id) = 0;
    // By ascending id.
    virtual std::vector<MemberPointer> living_in(const std::string& city) = 0;
};

}  // namespace shop

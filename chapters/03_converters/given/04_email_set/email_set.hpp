// A member's e-mail addresses: each at most once, and in no order that means anything.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <vector>

namespace shop {

class EmailSet {
public:
    EmailSet() = default;
    EmailSet(std::initializer_list<std::string> addresses) {
        for (const std::string& address : addresses) {
            add(address);
        }
    }

    void add(const std::string& address) {
        if (std::find(addresses_.begin(), addresses_.end(), address) == addresses_.end()) {
            addresses_.push_back(address);
        }
    }

    // In the order in which they were added.
    const std::vector<std::string>& addresses() const { return addresses_; }

    bool operator==(const EmailSet& other) const {
        return std::is_permutation(addresses_.begin(), addresses_.end(), other.addresses_.begin(),
                                   other.addresses_.end());
    }

private:
    std::vector<std::string> addresses_;
};

}  // namespace shop

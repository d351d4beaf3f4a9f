// A list of table or column names, written as {"a", "b"}.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace check {

class Names {
public:
    Names();
    Names(std::initializer_list<std::string_view> names);
    Names(std::vector<std::string> names);
    Names(const Names& other);
    Names& operator=(const Names& other);
    ~Names();

    // Names are compared as SQL compares them, without regard to case.
    bool contains(std::string_view name) const;
    bool same_as(const Names& other) const;
    Names without(const Names& other) const;
    // Does nothing if the name is there.
    void add(std::string_view name);

    bool empty() const;
    const std::vector<std::string>& list() const { return names_; }
    // "a, b and c", or "none".
    std::string to_string() const;

private:
    std::vector<std::string> names_;
};

}  // namespace check

#include <check/names.hpp>
#include <sql/tokens.hpp>

#include <algorithm>

namespace check {

Names::Names() = default;
Names::Names(std::initializer_list<std::string_view> names) : names_(names.begin(), names.end()) {}
Names::Names(std::vector<std::string> names) : names_{std::move(names)} {}
Names::Names(const Names& other) = default;
Names& Names::operator=(const Names& other) = default;
Names::~Names() = default;

bool Names::contains(std::string_view name) const {
    return std::any_of(names_.begin(), names_.end(),
                       [&](const std::string& one) { return sql::same_name(one, name); });
}

bool Names::same_as(const Names& other) const {
    return without(other).empty() && other.without(*this).empty();
}

Names Names::without(const Names& other) const {
    Names rest;
    for (const std::string& name : names_) {
        if (!other.contains(name)) {
            rest.add(name);
        }
    }
    return rest;
}

void Names::add(std::string_view name) {
    if (!contains(name)) {
        names_.emplace_back(name);
    }
}

bool Names::empty() const {
    return names_.empty();
}

std::string Names::to_string() const {
    std::string text = names_.empty() ? "none" : names_.front();
    for (std::size_t i = 1; i < names_.size(); ++i) {
        text += (i + 1 == names_.size() ? " and " : ", ") + names_[i];
    }
    return text;
}

}  // namespace check

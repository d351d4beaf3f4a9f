#include <check/says.hpp>

namespace check {

Says::Says(std::string_view part) : part_{part} {}
Says::Says(const Says& other) = default;
Says::~Says() = default;

bool Says::match(const std::string& text) const {
    return text.find(part_) != std::string::npos;
}

bool Says::match(const std::exception& error) const {
    return match(std::string{error.what()});
}

std::string Says::describe() const {
    return "says \"" + part_ + '"';
}

Says says(std::string_view part) {
    return Says{part};
}

}  // namespace check

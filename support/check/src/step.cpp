#include <check/step.hpp>

#include "entries.hpp"

namespace check {

bool Step::matches(const sql::TraceEntry& entry) const {
    return entry.verb == verb &&
           (verb == sql::Verb::select ? touches_table(entry, table) : targets_table(entry, table));
}

std::string Step::place() const {
    if (table.empty()) {
        return {};
    }
    if (verb == sql::Verb::insert) {
        return " into " + table;
    }
    return (verb == sql::Verb::update ? " of " : " from ") + table;
}

std::string Step::to_string() const {
    return keyword_of(verb) + place();
}

Step select_from(std::string_view table) {
    return {sql::Verb::select, std::string{table}};
}

Step insert_into(std::string_view table) {
    return {sql::Verb::insert, std::string{table}};
}

Step update_of(std::string_view table) {
    return {sql::Verb::update, std::string{table}};
}

Step delete_from(std::string_view table) {
    return {sql::Verb::remove, std::string{table}};
}

}  // namespace check

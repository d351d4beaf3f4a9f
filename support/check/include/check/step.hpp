// A kind of statement, such as "an INSERT into image", for the matchers on order and on values.
#pragma once

#include <sql/trace.hpp>

#include <string>
#include <string_view>

namespace check {

struct Step {
    sql::Verb verb;
    std::string table;  // empty for any

    bool matches(const sql::TraceEntry& entry) const;
    // " into image", or nothing.
    std::string place() const;
    // "INSERT into image".
    std::string to_string() const;
};

Step select_from(std::string_view table = {});
Step insert_into(std::string_view table = {});
Step update_of(std::string_view table = {});
Step delete_from(std::string_view table = {});

}  // namespace check

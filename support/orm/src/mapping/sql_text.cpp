#include "mapping/sql_text.hpp"

#include <sql/cell.hpp>

namespace orm::detail {

Texts quoted(const Texts& names) {
    Texts result;
    for (const std::string& name : names) {
        result.push_back(sql::quote_name(name));
    }
    return result;
}

std::string listed(const Texts& texts, std::string_view suffix, std::string_view separator) {
    std::string list;
    for (const std::string& text : texts) {
        list.append(list.empty() ? "" : separator).append(text).append(suffix);
    }
    return list;
}

std::string tuple_of(const Texts& texts) {
    return texts.size() == 1 ? texts.front() : "(" + listed(texts) + ")";
}

std::string placeholders(std::size_t count) {
    return listed(Texts(count, "?"));
}

std::string is_one_of(const Texts& columns, std::size_t keys) {
    if (keys == 1) {
        return listed(columns, " = ?", " AND ");
    }
    const std::string list = listed(Texts(keys, tuple_of(Texts(columns.size(), "?"))));
    // With a bare VALUES list SQLite would scan the table instead of using its index.
    return tuple_of(columns) +
           (columns.size() == 1 ? " IN (" + list + ")" : " IN (SELECT * FROM (VALUES " + list + "))");
}

std::string pairwise_equal(const Texts& left, const Texts& right) {
    Texts pairs;
    for (std::size_t index = 0; index < left.size(); ++index) {
        pairs.push_back(left[index] + " = " + right[index]);
    }
    return listed(pairs, "", " AND ");
}

}  // namespace orm::detail

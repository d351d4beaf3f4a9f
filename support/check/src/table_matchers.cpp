// Which tables were read, written or joined.
#include <check/sql_matchers.hpp>

#include <fmt/format.h>

#include "rule.hpp"

namespace check {
namespace {

SqlMatcher only_tables(const Names& allowed, const char* deed, Names (*tables_of)(const Entry&)) {
    return sql_rule([=](const SqlLog& log) {
        Names others;
        const Entries culprits = entries_where(log, [&](const Entry& entry) {
            const Names outside = tables_of(entry).without(allowed);
            for (const std::string& table : outside.list()) {
                others.add(table);
            }
            return !outside.empty();
        });
        if (culprits.empty()) {
            return Finding{};
        }
        return blame(log,
                     fmt::format("Expected only {} to be {}, but {} {}.", allowed.to_string(), deed,
                                 others.to_string(), others.list().size() == 1 ? "was" : "were"),
                     culprits);
    });
}

}  // namespace

SqlMatcher never_reads(std::string_view table) {
    return forbid(
        fmt::format("{} not to be read", table), "read it", [name = std::string{table}](const Entry& entry) {
            return touches_table(entry, name) &&
                   (entry.verb == sql::Verb::select || (entry.is_write() && !targets_table(entry, name)));
        });
}

SqlMatcher never_writes(std::string_view table) {
    return forbid(fmt::format("{} not to be written", table), "wrote it",
                  [name = std::string{table}](const Entry& entry) {
                      return entry.is_write() && targets_table(entry, name);
                  });
}

SqlMatcher never_touches(std::string_view table) {
    return forbid(fmt::format("{} to be left alone", table), "touched it",
                  [name = std::string{table}](const Entry& entry) { return touches_table(entry, name); });
}

SqlMatcher writes_only(const Names& tables) {
    return only_tables(tables, "written",
                       [](const Entry& entry) { return entry.is_write() ? Names{entry.target} : Names{}; });
}

SqlMatcher touches_only(const Names& tables) {
    return only_tables(tables, "touched", [](const Entry& entry) { return Names{entry.tables}; });
}

SqlMatcher joins(const Names& tables) {
    return sql_rule([=](const SqlLog& log) {
        const Entries found = entries_where(log, [&](const Entry& entry) {
            return entry.verb == sql::Verb::select && tables.without(entry.tables).empty();
        });
        return found.empty()
                   ? blame(log, fmt::format("Expected one SELECT to read {} together, but none did.",
                                            tables.to_string()))
                   : Finding{};
    });
}

SqlMatcher no_joins() {
    return forbid("each SELECT to read one table", "read several", [](const Entry& entry) {
        return entry.verb == sql::Verb::select && entry.tables.size() > 1;
    });
}

}  // namespace check

// Which transaction statements ran in, and how it ended.
#include <check/sql_matchers.hpp>

#include <fmt/format.h>

#include <set>

#include "rule.hpp"
#include "text.hpp"

namespace check {
namespace {

constexpr ListingStyle with_transactions{.transactions = true};

SqlMatcher share_one_transaction(const char* noun, const EntryFilter& filter) {
    return sql_rule([=](const SqlLog& log) {
        const auto fail = [&](const std::string& fact, const Entries& culprits) {
            return blame(log, fmt::format("Expected all {} to run in one transaction, but {}.", noun, fact),
                         culprits, with_transactions);
        };
        Entries found = entries_where(log, filter);
        if (found.empty()) {
            return fail("none was sent", {});
        }
        const Entries outside =
            entries_where(log, [&](const Entry& entry) { return filter(entry) && entry.transaction == 0; });
        if (!outside.empty()) {
            return fail(fmt::format("{} ran outside any", outside.size()), outside);
        }
        std::set<int> transactions;
        for (const Entry* entry : found) {
            transactions.insert(entry->transaction);
        }
        std::erase_if(found, [&](const Entry* entry) { return entry->transaction == *transactions.begin(); });
        return found.empty() ? Finding{} : fail(fmt::format("they ran in {}", transactions.size()), found);
    });
}

bool is_commit(const Entry& entry) {
    return entry.verb == sql::Verb::commit && entry.error.empty();
}

std::set<int> committed_transactions(const SqlLog& log) {
    std::set<int> numbers;
    for (const Entry* commit : entries_where(log, is_commit)) {
        numbers.insert(commit->transaction);
    }
    return numbers;
}

// A ROLLBACK, or the failure after which SQLite rolled back by itself.
Entries rollbacks_in(const SqlLog& log) {
    const std::set<int> committed = committed_transactions(log);
    return entries_where(log, [&](const Entry& entry) {
        const bool failed_inside =
            !entry.error.empty() && entry.transaction != 0 && !committed.contains(entry.transaction);
        return failed_inside || (entry.verb == sql::Verb::rollback && entry.error.empty());
    });
}

}  // namespace

SqlMatcher in_one_transaction() {
    return share_one_transaction("statements", is_select_or_write);
}

SqlMatcher writes_in_one_transaction() {
    return share_one_transaction("writes", [](const Entry& entry) { return entry.is_write(); });
}

SqlMatcher commits() {
    return sql_rule([](const SqlLog& log) {
        const Entries rollbacks = rollbacks_in(log);
        if (!rollbacks.empty()) {
            return blame(log, "Expected a commit, but a transaction was rolled back.", rollbacks,
                         with_transactions);
        }
        return committed_transactions(log).empty()
                   ? blame(log, "Expected a commit, but there was none.", {}, with_transactions)
                   : Finding{};
    });
}

SqlMatcher rolls_back() {
    return sql_rule([](const SqlLog& log) {
        const std::set<int> committed = committed_transactions(log);
        const Entries kept = entries_where(log, [&](const Entry& entry) {
            return entry.is_write() && entry.error.empty() &&
                   (entry.transaction == 0 || committed.contains(entry.transaction));
        });
        if (!kept.empty()) {
            return blame(log,
                         fmt::format("Expected every write to be rolled back, but {} committed.",
                                     how_many_were(std::ssize(kept))),
                         kept, with_transactions);
        }
        return rollbacks_in(log).empty()
                   ? blame(log, "Expected a rollback, but there was none.", {}, with_transactions)
                   : Finding{};
    });
}

}  // namespace check

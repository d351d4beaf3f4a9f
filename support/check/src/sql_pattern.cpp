#include "sql_pattern.hpp"

#include <sql/tokens.hpp>

#include <algorithm>
#include <set>
#include <span>

#include "entries.hpp"

namespace check {
namespace {

constexpr std::string_view wildcard = "…";

// The tokenizer takes the wildcard for a letter, so `p.…` and `a…` must be split.
std::vector<sql::Token> pattern_tokens(std::string_view pattern) {
    std::vector<sql::Token> tokens;
    for (sql::Token token : sql::tokenize(pattern)) {
        while (token.kind == sql::TokenKind::word && token.text != wildcard &&
               token.text.find(wildcard) != std::string_view::npos) {
            const std::size_t length =
                token.text.starts_with(wildcard) ? wildcard.size() : token.text.find(wildcard);
            tokens.push_back({sql::TokenKind::word, token.text.substr(0, length)});
            token.text.remove_prefix(length);
        }
        tokens.push_back(token);
    }
    return tokens;
}

bool alike(const sql::Token& shown, const sql::Token& sent) {
    const bool any_case = shown.kind == sent.kind && shown.kind != sql::TokenKind::text;
    return any_case ? sql::same_name(shown.text, sent.text) : shown.text == sent.text;
}

// Follows every way in which the pattern can match at once. A state is a position in the pattern.
class PatternWalk {
public:
    explicit PatternWalk(std::string_view pattern) : tokens_{pattern_tokens(pattern)}, states_{0} {
        pass_bound();
    }

    void pass_statement(const Entry& entry) {
        std::set<std::size_t> skipping;
        std::copy_if(states_.begin(), states_.end(), std::inserter(skipping, skipping.end()),
                     [&](std::size_t state) { return skips_statements(state); });
        std::erase_if(states_, [&](std::size_t state) { return skipping.contains(state); });
        for (const sql::Token& token : sql::tokenize(entry.text)) {
            const auto number = static_cast<std::size_t>(token.parameter);
            pass_token(token, number > 0 && number <= entry.values.size()
                                  ? sql::to_literal(entry.values[number - 1])
                                  : "");
        }
        pass_wildcards();
        // A wildcard inside a statement ends with that statement.
        std::erase_if(states_,
                      [&](std::size_t state) { return is(state, wildcard) && !skips_statements(state); });
        states_.merge(skipping);
        pass_bound();
    }

    std::string difference() const {
        if (states_.contains(tokens_.size())) {
            return {};
        }
        if (furthest_ == tokens_.size()) {
            return "more was sent than the block shows";
        }
        constexpr std::size_t words_quoted = 4;
        const std::string_view last = tokens_[std::min(furthest_ + words_quoted, tokens_.size()) - 1].text;
        const std::string quote{tokens_[furthest_].text.data(), last.data() + last.size()};
        return "they differ at `" + quote.substr(0, quote.find('\n')) + "`";
    }

private:
    bool is(std::size_t state, std::string_view text) const {
        return state < tokens_.size() && tokens_[state].text == text;
    }

    bool skips_statements(std::size_t state) const {
        return is(state, wildcard) && (state == 0 || is(state - 1, ";")) &&
               (state + 1 == tokens_.size() || is(state + 1, ";"));
    }

    // A set's iterator reaches the larger states that are added on the way.
    void pass_wildcards() {
        for (const std::size_t state : states_) {
            furthest_ = std::max(furthest_, state);
            if (is(state, wildcard)) {
                states_.insert(state + 1);
            }
        }
    }

    void pass_bound() {
        for (const std::size_t state : states_) {
            furthest_ = std::max(furthest_, state);
            if (is(state, ";") || skips_statements(state)) {
                states_.insert(state + 1);
            }
        }
    }

    void pass_token(const sql::Token& sent, const std::string& literal) {
        pass_wildcards();
        const std::vector<sql::Token> value = sql::tokenize(literal);
        std::set<std::size_t> next;
        for (const std::size_t state : states_) {
            const std::span<const sql::Token> rest = std::span{tokens_}.subspan(state);
            if (is(state, wildcard)) {
                next.insert(state);
            } else if (!rest.empty() &&
                       (alike(rest.front(), sent) || (sent.parameter > 0 && is(state, "?")))) {
                next.insert(state + 1);
            } else if (!value.empty() && rest.size() >= value.size() &&
                       std::equal(value.begin(), value.end(), rest.begin(), alike)) {
                next.insert(state + value.size());
            }
        }
        states_ = std::move(next);
    }

    std::vector<sql::Token> tokens_;
    std::set<std::size_t> states_;
    std::size_t furthest_ = 0;
};

}  // namespace

bool shows_transaction_bounds(std::string_view pattern) {
    const std::vector<sql::Token> tokens = sql::tokenize(pattern);
    return std::any_of(tokens.begin(), tokens.end(), [](const sql::Token& token) {
        return token.is("BEGIN") || token.is("COMMIT") || token.is("ROLLBACK");
    });
}

std::string pattern_difference(std::string_view pattern, const SqlLog& log) {
    const bool with_bounds = shows_transaction_bounds(pattern);
    PatternWalk walk{pattern};
    for (const Entry& entry : log.entries()) {
        if (with_bounds || !is_transaction_bound(entry)) {
            walk.pass_statement(entry);
        }
    }
    return walk.difference();
}

}  // namespace check

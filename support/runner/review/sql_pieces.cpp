#include "review/sql_pieces.hpp"

#include <cctype>

namespace kata {
namespace {

bool is_word_letter(char letter) {
    const auto byte = static_cast<unsigned char>(letter);
    return std::isalnum(byte) != 0 || letter == '_' || byte >= 0x80;
}

SqlPiece first_piece(std::string_view sql) {
    using Kind = SqlPiece::Kind;
    if (const char quote = sql.front(); quote == '\'' || quote == '"') {
        const auto end = sql.find(quote, 1);
        return {quote == '\'' ? Kind::value : Kind::plain, end == sql.npos ? sql : sql.substr(0, end + 1)};
    }
    std::size_t length = 0;
    while (length < sql.size() && is_word_letter(sql[length])) {
        ++length;
    }
    if (length == 0) {
        return {Kind::plain, sql.substr(0, 1)};
    }
    const std::string_view word = sql.substr(0, length);
    if (word == "NULL" || word.find_first_not_of("0123456789") == word.npos) {
        return {Kind::value, word};
    }
    const bool capitals = word.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") == word.npos;
    return {capitals ? Kind::keyword : Kind::plain, word};
}

}  // namespace

std::vector<SqlPiece> sql_pieces(std::string_view sql) {
    std::vector<SqlPiece> pieces;
    while (!sql.empty()) {
        const SqlPiece piece = first_piece(sql);
        sql.remove_prefix(piece.text.size());
        if (!pieces.empty() && pieces.back().kind == piece.kind) {
            std::string_view& last = pieces.back().text;
            last = {last.data(), last.size() + piece.text.size()};
        } else {
            pieces.push_back(piece);
        }
    }
    return pieces;
}

}  // namespace kata

// SQL cut into the pieces that get a colour of their own.
#pragma once

#include <string_view>
#include <vector>

namespace kata {

struct SqlPiece {
    enum class Kind { plain, keyword, value };

    Kind kind;
    std::string_view text;
};

// Together the pieces are the whole text. A keyword is a word in capitals, as the mapper writes them.
std::vector<SqlPiece> sql_pieces(std::string_view sql);

}  // namespace kata

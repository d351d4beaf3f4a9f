// SQL values packed into one string. Keys, snapshots and parameters are all rows, and compare as bytes.
#pragma once

#include <sql/cell.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

namespace sql {
class Statement;
}

namespace orm::detail {

using sql::Cell;
using Row = std::string;
using RowView = std::string_view;
using Cells = std::vector<Cell>;

// A cell is its kind in one byte, then 8 bytes for a number, or a 4-byte length and the bytes themselves.
using PackedLength = std::uint32_t;

// Only a guess, for reserving memory.
inline constexpr std::size_t usual_cell_size = 16;

template <class Number>
void append_tagged(Row& row, sql::Kind kind, Number number) {
    char packed[1 + sizeof number] = {static_cast<char>(kind)};
    std::memcpy(packed + 1, &number, sizeof number);
    row.append(packed, sizeof packed);
}

void append_bytes(Row& row, sql::Kind kind, std::string_view bytes);
void append(Row& row, const Cell& cell);
void append(Row& row, const Cell* cells, std::size_t count);
void append_nulls(Row& row, std::size_t count);

// Takes the first cell, or the first `count` cells, off the front of `rest`.
Cell take_cell(RowView& rest);
RowView take_cells(RowView& rest, std::size_t count);

Cells unpack(RowView row);
void unpack(RowView row, Cells& cells);
std::size_t count_cells(RowView row);
bool all_null(const Cell* cells, std::size_t count);

// Binds the row's cells from parameter `first` on, and returns the next parameter. The bytes are borrowed.
int bind_row(sql::Statement& statement, RowView row, int first = 1);

// For messages: 'N-1', or ('P-1', 2).
std::string describe(RowView row);

}  // namespace orm::detail

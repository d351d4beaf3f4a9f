#include "values/data_errors.hpp"

#include <fmt/format.h>
#include <orm/errors.hpp>

namespace orm::detail {
namespace {

// The reason may be a whole sentence from a converter.
std::string_view without_full_stop(std::string_view reason) {
    return reason.ends_with('.') ? reason.substr(0, reason.size() - 1) : reason;
}

}  // namespace

void refuse_stored(const BadValue& bad, std::string_view table, std::string_view column,
                   std::string_view row) {
    throw DataError(fmt::format("Cannot read {} from {}.{}{}{}: {}.", sql::to_literal(*bad.cell), table,
                                column, row.empty() ? "" : " in the row with ", row,
                                without_full_stop(bad.what())));
}

void refuse_to_store(std::string_view reason, std::string_view table, std::string_view column) {
    throw DataError(
        fmt::format("Cannot store the value for {}.{}: {}.", table, column, without_full_stop(reason)));
}

void check_fit(const Cell& cell, const Column& column, std::string_view table) {
    if (cell.is_null()) {
        if (!column.nullable) {
            refuse_to_store("it is absent, and the column is mapped not_null()", table, column.name);
        }
    } else if (column.type == Scalar::decimal && !Decimal{cell.bytes}.fits(column.precision, column.scale)) {
        refuse_to_store(
            fmt::format("{} does not fit decimal({},{})", cell.bytes, column.precision, column.scale), table,
            column.name);
    }
}

}  // namespace orm::detail

#include <sql/error.hpp>

#include <fmt/format.h>
#include <sqlite3.h>

#include "sqlite_error.hpp"

namespace sql {

Error::Error(const std::string& reason, std::string_view statement, int code)
    : std::runtime_error{statement.empty() ? reason : fmt::format("{}\n  in: {}", reason, statement)},
      reason_{reason},
      statement_{statement},
      code_{code} {}

Error::Error(const Error& cause, std::string_view advice)
    : std::runtime_error{fmt::format("{}\n{}", cause.what(), advice)},
      reason_{cause.reason_},
      statement_{cause.statement_},
      code_{cause.code_} {}

Constraint ConstraintError::constraint() const {
    switch (code()) {
        case SQLITE_CONSTRAINT_UNIQUE:
            return Constraint::unique;
        case SQLITE_CONSTRAINT_PRIMARYKEY:
        case SQLITE_CONSTRAINT_ROWID:
            return Constraint::primary_key;
        case SQLITE_CONSTRAINT_NOTNULL:
            return Constraint::not_null;
        case SQLITE_CONSTRAINT_CHECK:
            return Constraint::check;
        case SQLITE_CONSTRAINT_FOREIGNKEY:
            return Constraint::foreign_key;
        default:
            // SQLite enforces ON DELETE RESTRICT with a trigger, and reports it as one.
            return reason().starts_with("FOREIGN KEY") ? Constraint::foreign_key : Constraint::other;
    }
}

ConstraintError ConstraintError::with_advice(std::string_view advice) const {
    return {*this, advice};
}

void throw_last_error(sqlite3* database, std::string_view statement) {
    constexpr int primary_code_mask = 0xff;
    const int code = sqlite3_extended_errcode(database);
    const std::string reason = sqlite3_errmsg(database);
    switch (code & primary_code_mask) {
        case SQLITE_CONSTRAINT:
            throw ConstraintError{reason, statement, code};
        case SQLITE_BUSY:
        case SQLITE_LOCKED:
            throw BusyError{reason, statement, code};
        case SQLITE_FULL:
            throw FullError{reason, statement, code};
        case SQLITE_TOOBIG:
        case SQLITE_MISMATCH:
            throw ValueError{reason, statement, code};
        default:
            throw Error{reason, statement, code};
    }
}

}  // namespace sql

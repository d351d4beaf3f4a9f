// What can go wrong in the database, as types that a caller can tell apart.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace sql {

// Its message holds the reason, then the statement.
class Error : public std::runtime_error {
public:
    explicit Error(const std::string& reason, std::string_view statement = {}, int code = 0);
    Error(const Error& cause, std::string_view advice);

    const std::string& reason() const { return reason_; }
    const std::string& statement() const { return statement_; }
    // SQLite's extended result code, or 0 when this library found the fault.
    int code() const { return code_; }

private:
    std::string reason_;
    std::string statement_;
    int code_;
};

enum class Constraint : std::uint8_t { unique, primary_key, not_null, check, foreign_key, other };

class ConstraintError : public Error {
public:
    using Error::Error;
    Constraint constraint() const;
    // The same error with a sentence appended.
    ConstraintError with_advice(std::string_view advice) const;
};

// Another connection holds the lock. Trying again later can succeed.
class BusyError : public Error {
public:
    using Error::Error;
};

// The disk, or the database's page limit, is full.
class FullError : public Error {
public:
    using Error::Error;
};

// A transaction was nested, or used after it ended.
class TransactionError : public Error {
public:
    using Error::Error;
};

// A value is of another kind than was asked for, or cannot be stored.
class ValueError : public Error {
public:
    using Error::Error;
};

}  // namespace sql

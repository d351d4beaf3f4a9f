// What the mapper throws. Errors of the database itself arrive as sql::Error.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace orm {

class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// A mapping cannot work. Thrown when the store opens.
class MappingError : public Error {
public:
    using Error::Error;
};

// A value does not fit its column, or a stored value does not fit its member.
class DataError : public Error {
public:
    using Error::Error;
};

// A query asks for something that the mapping cannot give.
class QueryError : public Error {
public:
    using Error::Error;
};

// An id is missing, was changed, or cannot be generated.
class IdError : public Error {
public:
    using Error::Error;
};

// persist() was given an entity whose id is taken.
class EntityExistsError : public Error {
public:
    using Error::Error;
};

// get(), or a reference, names a row that is not there.
class EntityNotFoundError : public Error {
public:
    using Error::Error;
};

// A managed entity holds one that nobody persisted.
class UnsavedEntityError : public Error {
public:
    using Error::Error;
};

// The operation needs an entity that this manager manages.
class DetachedEntityError : public Error {
public:
    using Error::Error;
};

// A lazy member was touched when it could no longer be loaded.
class NotLoadedError : public Error {
public:
    using Error::Error;
};

// Someone else changed or deleted the row since it was read.
class StaleEntityError : public Error {
public:
    using Error::Error;
};

// The call does not suit the manager's state: closed, outside a transaction, or after a failed flush.
class TransactionError : public Error {
public:
    using Error::Error;
};

// The database's tables differ from the mapping's.
class SchemaError : public Error {
public:
    explicit SchemaError(std::vector<std::string> differences);

    const std::vector<std::string>& differences() const { return differences_; }

private:
    std::vector<std::string> differences_;
};

}  // namespace orm

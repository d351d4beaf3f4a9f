#include <sql/connection.hpp>
#include <sql/error.hpp>
#include <sql/transaction.hpp>

namespace sql {

Transaction::Transaction(Connection& connection) : connection_{connection.shared_from_this()} {
    if (connection.transaction_expected_ || connection.in_transaction()) {
        throw TransactionError{
            "A transaction is already open on this connection, and transactions do not nest. "
            "Work in the open one, or commit or roll it back first."};
    }
    connection.prepare("BEGIN IMMEDIATE").step();
    connection.transaction_expected_ = true;
}

Transaction::~Transaction() {
    rollback_quietly();
}

void Transaction::commit() {
    if (!connection_) {
        throw TransactionError{"Cannot commit: the transaction was already committed or rolled back."};
    }
    if (!active()) {
        rollback();
        throw TransactionError{
            "Cannot commit: the transaction has already ended. SQLite rolls back by itself after some "
            "errors."};
    }
    try {
        connection_->prepare("COMMIT").step();
    } catch (...) {
        // A COMMIT that meets a lock or a deferred key leaves the transaction open.
        rollback_quietly();
        throw;
    }
    connection_->transaction_expected_ = false;
    connection_.reset();
}

void Transaction::rollback() {
    const std::shared_ptr<Connection> connection = std::move(connection_);
    if (!connection) {
        return;
    }
    connection->transaction_expected_ = false;
    if (connection->in_transaction()) {
        connection->prepare("ROLLBACK").step();
    }
}

bool Transaction::active() const {
    return connection_ && connection_->in_transaction();
}

void Transaction::rollback_quietly() noexcept {
    try {
        rollback();
    } catch (const std::exception&) {
        // The error that led here matters more, and nothing uncommitted outlives the connection.
    }
}

}  // namespace sql

// A transaction that is rolled back unless it is committed.
#pragma once

#include <memory>

namespace sql {

class Connection;

class Transaction {
public:
    // Takes the write lock at once: a reader that upgrades later fails without waiting for the lock.
    explicit Transaction(Connection& connection);
    Transaction(Transaction&&) noexcept = default;
    Transaction& operator=(Transaction&&) = delete;
    ~Transaction();

    // If the COMMIT fails, rolls back and throws.
    void commit();
    // Does nothing if the transaction has ended.
    void rollback();
    // False after commit() or rollback(), and after SQLite rolled back by itself.
    bool active() const;

private:
    void rollback_quietly() noexcept;

    std::shared_ptr<Connection> connection_;  // null once ended
};

}  // namespace sql

// The statements of one recorded block.
#pragma once

#include <sql/trace.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace check {

class SqlLog {
public:
    SqlLog();
    explicit SqlLog(std::vector<sql::TraceEntry> entries);
    // Defined out of line, like much else in these headers, so that no test compiles them again.
    SqlLog(const SqlLog& other);
    SqlLog& operator=(const SqlLog& other);
    ~SqlLog();

    // SQL that was not run here, such as another dialect's DDL, for comparison with a lesson.
    static SqlLog of_script(std::string_view script);

    // Every statement, BEGIN and COMMIT included.
    const std::vector<sql::TraceEntry>& entries() const;
    // The number of SELECTs, INSERTs, UPDATEs and DELETEs.
    int count() const;
    // The rows that all SELECTs returned.
    std::int64_t rows_read() const;
    // The numbered listing that a failure shows.
    std::string to_string() const;

private:
    std::shared_ptr<const std::vector<sql::TraceEntry>> entries_;
};

}  // namespace check

// How failures print rows, logs and schemas, and the templates that nearly every test uses, compiled once.
#pragma once

#include <check/catch.hpp>
#include <check/matcher.hpp>
#include <check/schema.hpp>
#include <check/sql_log.hpp>
#include <sql/value.hpp>

#include <optional>
#include <string>
#include <vector>

namespace Catch {

template <>
struct StringMaker<sql::Value> {
    static std::string convert(const sql::Value& value);
};

template <>
struct StringMaker<sql::Row> {
    static std::string convert(const sql::Row& row);
};

template <>
struct StringMaker<sql::Rows> {
    static std::string convert(const sql::Rows& rows);
};

template <>
struct StringMaker<check::SqlLog> {
    static std::string convert(const check::SqlLog& log);
};

template <>
struct StringMaker<check::Schema> {
    static std::string convert(const check::Schema& schema);
};

}  // namespace Catch

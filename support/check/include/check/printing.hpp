// How failures print values, rows and pointers.
#pragma once

#include <check/catch.hpp>
#include <check/schema.hpp>
#include <check/sql_log.hpp>
#include <sql/value.hpp>

#include <memory>
#include <string>

namespace check {

std::string describe_address(const void* object);

}  // namespace check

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

template <class T>
struct StringMaker<std::shared_ptr<T>> {
    static std::string convert(const std::shared_ptr<T>& pointer) {
        return check::describe_address(pointer.get());
    }
};

}  // namespace Catch

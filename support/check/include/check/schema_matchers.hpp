// Expectations on the tables of the real database. The order of names never matters.
#pragma once

#include <check/matcher.hpp>
#include <check/names.hpp>
#include <check/schema.hpp>

#include <string_view>

namespace check {

SchemaMatcher has_table(std::string_view table);
SchemaMatcher has_no_table(std::string_view table);
SchemaMatcher has_tables(const Names& tables);  // these and no others

SchemaMatcher has_column(std::string_view table, std::string_view column);
SchemaMatcher has_no_column(std::string_view table, std::string_view column);
SchemaMatcher has_columns(std::string_view table, const Names& columns);  // these and no others
SchemaMatcher has_column_type(std::string_view table, std::string_view column, std::string_view type);
SchemaMatcher has_not_null(std::string_view table, std::string_view column);
SchemaMatcher has_nullable(std::string_view table, std::string_view column);

SchemaMatcher has_primary_key(std::string_view table, const Names& columns);
SchemaMatcher has_unique(std::string_view table, const Names& columns);
SchemaMatcher has_foreign_key(std::string_view table, const Names& columns, std::string_view parent);
SchemaMatcher has_no_foreign_key(std::string_view table, std::string_view parent);
// For what has no matcher of its own, such as a constraint's name or a default.
SchemaMatcher declares(std::string_view table, std::string_view ddl_fragment);

}  // namespace check

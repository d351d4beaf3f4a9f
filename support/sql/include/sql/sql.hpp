// The whole connection layer: connections, statements, values, transactions, errors and the trace.
#pragma once

#include <sql/cell.hpp>
#include <sql/connection.hpp>
#include <sql/error.hpp>
#include <sql/statement.hpp>
#include <sql/trace.hpp>
#include <sql/transaction.hpp>
#include <sql/value.hpp>

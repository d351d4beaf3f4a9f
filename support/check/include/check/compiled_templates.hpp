// Templates that most tests use. The library compiles them once, so that no test has to.
#pragma once

#include <check/catch.hpp>
#include <check/matcher.hpp>
#include <check/printing.hpp>
#include <sql/value.hpp>

#include <memory>
#include <string>
#include <tuple>
#include <vector>

#ifndef KATA_COMPILED_ONCE
#define KATA_COMPILED_ONCE extern template
#endif

KATA_COMPILED_ONCE class std::vector<sql::Value>;
KATA_COMPILED_ONCE class std::vector<sql::Row>;

// These name Catch2's internals, which only version 2 will never change again.
#if KATA_CATCH_VERSION == 2
namespace Catch {

KATA_COMPILED_ONCE class MatchExpr<check::SqlLog, check::SqlMatcher>;
KATA_COMPILED_ONCE class MatchExpr<check::Schema, check::SchemaMatcher>;
KATA_COMPILED_ONCE bool compareEqual(const sql::Rows&, const sql::Rows&);
KATA_COMPILED_ONCE bool compareEqual(const std::vector<std::string>&, const std::vector<std::string>&);
KATA_COMPILED_ONCE std::string Detail::stringify(const std::vector<std::string>&);

namespace Generators {

// GENERATE of two or three ints, and of a table of two int columns.
KATA_COMPILED_ONCE class Generators<int>;
KATA_COMPILED_ONCE Generators<int> makeGenerators(int&&, int&&);
KATA_COMPILED_ONCE Generators<int> makeGenerators(int&&, int&&, int&&);
KATA_COMPILED_ONCE class GeneratorWrapper<std::tuple<int, int>>;
KATA_COMPILED_ONCE class Generators<std::tuple<int, int>>;
KATA_COMPILED_ONCE GeneratorWrapper<std::tuple<int, int>> table<int, int>(
    std::initializer_list<std::tuple<int, int>>);
KATA_COMPILED_ONCE Generators<std::tuple<int, int>> makeGenerators(GeneratorWrapper<std::tuple<int, int>>&&);
KATA_COMPILED_ONCE std::unique_ptr<Generators<int>> pf::make_unique<Generators<int>>(Generators<int>&&);
KATA_COMPILED_ONCE std::unique_ptr<Generators<std::tuple<int, int>>>
pf::make_unique<Generators<std::tuple<int, int>>>(Generators<std::tuple<int, int>>&&);

}  // namespace Generators
}  // namespace Catch

KATA_COMPILED_ONCE class std::unique_ptr<Catch::Generators::IGenerator<int>>;
KATA_COMPILED_ONCE class std::unique_ptr<Catch::Generators::Generators<int>>;
KATA_COMPILED_ONCE class std::unique_ptr<Catch::Generators::IGenerator<std::tuple<int, int>>>;
KATA_COMPILED_ONCE class std::unique_ptr<Catch::Generators::Generators<std::tuple<int, int>>>;
#endif

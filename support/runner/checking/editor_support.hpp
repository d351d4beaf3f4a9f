// Tells editors how each file of the workbook is compiled.
#pragma once

#include "checking/toolchain.hpp"
#include "workbook/workbook.hpp"

namespace kata {

// Keeps build/compile_commands.json current, where clangd looks by itself.
// One that a plain CMake build in that folder exports is left alone.
void write_compilation_database(const Workbook& workbook, const Toolchain& toolchain);

// Writes .clangd, which is committed, so that an exercise resolves before anything has been built.
void write_clangd_settings(const Workbook& workbook);

}  // namespace kata

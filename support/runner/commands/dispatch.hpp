// Runs one command, and turns what it throws into a message and an exit status.
#pragma once

#include <string>

#include "commands/command.hpp"

namespace kata {

// What a bare `kata` stands for: watch mode on a terminal, otherwise `status`.
std::string default_command();

int dispatch(const Command& command, const Arguments& arguments);

// These print to standard error and return the exit status for wrong usage.
int report_error(const std::string& message);
int report_unknown_command(const std::string& word);

}  // namespace kata

#pragma once

#include <vector>

#include "cli/arguments.hpp"

namespace arcwalk::cli {

/// A command for each of the engine's verbs, with the options of the engine's table.
std::vector<Command> verb_commands();

/// The value of a numeric option. Throws bad_usage.
double parse_number(const std::string& flag, const std::string& text);

}  // namespace arcwalk::cli

#pragma once

#include "cli/arguments.hpp"

namespace arcwalk::cli {

/// One command for each of the engine's verbs.
std::vector<Command> verb_commands();

/// `arcwalk exercise`, which sets exercises.
Command exercise_command();

/// `arcwalk mark`, which marks their answers.
Command mark_command();

inline std::vector<Command> all_commands() {
  std::vector<Command> commands = verb_commands();
  commands.push_back(exercise_command());
  commands.push_back(mark_command());
  return commands;
}

}  // namespace arcwalk::cli

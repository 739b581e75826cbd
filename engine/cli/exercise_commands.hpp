#pragma once

#include "cli/arguments.hpp"

namespace arcwalk::cli {

/// `arcwalk exercise`, which sets exercises.
Command exercise_command();

/// `arcwalk mark`, which marks their answers.
Command mark_command();

}  // namespace arcwalk::cli

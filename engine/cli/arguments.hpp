#pragma once

// The words of a command line, sorted into a command, its operands and its options.

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace arcwalk::cli {

inline constexpr const char* kExitStatuses = "0 solved, 1 bad input or no solution, 2 bad usage.";

struct Parameter {
  /// "--time-limit" for an option, "FILE" for an operand.
  std::string name;
  /// What stands for an option's value. An option without one is a flag.
  std::string placeholder;
  std::string help;
  bool repeats = false;
  /// Known only so that it can be refused with a reason.
  bool hidden = false;
};

/// The values given for each parameter, by its name. A flag that was given has one.
using Arguments = std::map<std::string, std::vector<std::string>>;

struct Command {
  std::string name;
  std::string help;
  std::string example;
  std::vector<Parameter> parameters;
  /// Does the work, or throws Error.
  void (*run)(const std::string& name, const Arguments& arguments) = nullptr;
};

struct Invocation {
  const Command* command = nullptr;
  Arguments arguments;
};

/// Gives nothing when it has printed the help or the version. Throws bad_usage.
std::optional<Invocation> parse_arguments(const std::vector<Command>& commands, int count, char** words);

/// Throws bad_usage, naming the flag, unless the text is one number.
double parse_number(const std::string& flag, const std::string& text);

}  // namespace arcwalk::cli

#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <fast_float/fast_float.h>

#include "model/error.hpp"
#include "model/wording.hpp"

namespace arcwalk::cli {
namespace {

void add_parameter(CLI::App& app, const Parameter& parameter) {
  const bool is_operand = parameter.name.front() != '-';
  const bool is_flag = !is_operand && parameter.placeholder.empty();
  CLI::Option* option = is_flag ? app.add_flag(parameter.name)->disable_flag_override()
                                : app.add_option(parameter.name)->type_name(parameter.placeholder);
  option->description(parameter.help)->required(is_operand);
  if (parameter.repeats) option->take_all()->allow_extra_args(is_operand);
  if (parameter.repeats && is_operand) option->expected(1, -1);
  if (parameter.hidden) option->group("");
}

std::string usage_error(const CLI::App& app, const CLI::ParseError& error) {
  const std::vector<CLI::App*> chosen = app.get_subcommands();
  if (!chosen.empty()) return error.what() + (". See arcwalk " + chosen.front()->get_name()) + " --help.";
  const std::vector<std::string> unknown = app.remaining();
  return (unknown.empty() ? "Say what to do" : "\"" + unknown.front() + "\" is not a command") +
         ", such as: arcwalk route streets.csv. See arcwalk --help.";
}

}  // namespace

std::optional<Invocation> parse_arguments(const std::vector<Command>& commands, int count, char** words) {
  CLI::App app("Routes that cover every street, when the data is uncertain.", "arcwalk");
  app.set_version_flag("--version", "arcwalk " ARCWALK_VERSION);
  app.require_subcommand(1);
  std::string examples = "Examples:\n";
  for (const Command& command : commands) {
    const std::string example = "  arcwalk " + command.name + " " + command.example + "\n";
    CLI::App* subcommand = app.add_subcommand(command.name, command.help)->footer("Example:\n" + example);
    for (const Parameter& parameter : command.parameters) add_parameter(*subcommand, parameter);
    examples += example;
  }
  app.footer(examples + "\nExit status: " + kExitStatuses);

  try {
    app.parse(count, words);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw Error(ErrorCode::bad_usage, usage_error(app, error));
  }

  const CLI::App& chosen = *app.get_subcommands().front();
  Invocation invocation;
  for (const Command& command : commands) {
    if (command.name == chosen.get_name()) invocation.command = &command;
  }
  for (const Parameter& parameter : invocation.command->parameters) {
    const CLI::Option& option = *chosen.get_option(parameter.name);
    if (option.count() > 0) invocation.arguments[parameter.name] = option.results();
  }
  return invocation;
}

double parse_number(const std::string& flag, const std::string& text) {
  double value = 0;
  const char* const end = text.data() + text.size();
  const auto parsed = fast_float::from_chars(text.data(), end, value);
  if (parsed.ec == std::errc() && parsed.ptr == end) return value;
  throw Error(ErrorCode::bad_usage,
              flag + " takes a number, with a point for decimals, and not " + in_quotes(text) + ".");
}

}  // namespace arcwalk::cli

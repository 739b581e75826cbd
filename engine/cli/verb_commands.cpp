// arcwalk route, and the engine's other verbs

#include <nlohmann/json.hpp>

#include <algorithm>

#include "api/api.hpp"
#include "api/verbs.hpp"
#include "arcwalk/disk.hpp"
#include "cli/commands.hpp"
#include "cli/outputs.hpp"
#include "cli/terminal.hpp"
#include "documents/checkup.hpp"
#include "documents/options.hpp"
#include "documents/result.hpp"
#include "io/text/strings.hpp"
#include "lesson/words.hpp"
#include "streets/checkup.hpp"

namespace arcwalk::cli {
namespace {

using Words = std::vector<std::string>;

OptionValue value_from_text(const OptionSpec& option, const std::string& text) {
  switch (option.type) {
    case ValueType::flag:
      return true;
    case ValueType::number:
      return parse_number(option.flag(), text);
    case ValueType::text:
      return text;
    case ValueType::file:
      return read_file(text);
    case ValueType::texts:
      return io::split_list(text);
    case ValueType::numbers:
      break;
  }
  std::vector<double> numbers;
  for (const std::string& item : io::split_list(text)) numbers.push_back(parse_number(option.flag(), item));
  return numbers;
}

GivenOptions options_given(const Arguments& arguments) {
  GivenOptions given;
  for (const OptionSpec* option : all_options()) {
    if (const auto found = arguments.find(option->flag()); found != arguments.end())
      given.push_back(
          {option, option->repeats ? found->second : value_from_text(*option, found->second.front())});
  }
  return given;
}

Words inputs_of(const Arguments& arguments) {
  Words inputs = arguments.at("FILE");
  for (const OptionSpec* option : all_options()) {
    if (option->type == ValueType::file && arguments.contains(option->flag()))
      inputs.push_back(arguments.at(option->flag()).front());
  }
  return inputs;
}

/// The files to write, checked before any long work begins.
Words outputs_of(const api::Order& order, const Arguments& arguments) {
  Words outputs;
  for (const char* name : {"OUT", "--out"}) {
    if (arguments.contains(name))
      outputs.insert(outputs.end(), arguments.at(name).begin(), arguments.at(name).end());
  }
  for (const std::string& output : outputs) order.verb->check_format(output);
  const auto is_gpx = [](const std::string& name) {
    return io::has_extension(name, ".gpx") || io::has_extension(name, ".zip");
  };
  if (order.request.has(kStageKm) && std::none_of(outputs.begin(), outputs.end(), is_gpx)) {
    throw Error(ErrorCode::bad_usage, "--stage-km cuts a GPX file into stages. Add --out route.gpx.");
  }
  for (const std::string& output : outputs) check_output(output, inputs_of(arguments));
  return outputs;
}

void print_summary(const Network& network, const Solution& solution) {
  for (const std::string& sentence : solution.summary) print(sentence);
  for (const std::string& line : solution.routes_in_words(network)) print(line);
}

/// The order's request with a document's settings. Says which those are.
Request request_for(const api::Order& order, const Document& document) {
  Request request = order.request_for(document);
  Words flags;
  for (const GivenOption& one : request.given()) {
    if (!order.request.has(*one.option)) flags.push_back(one.option->flag());
  }
  if (!flags.empty())
    tell((document.settings->is_header ? "Using the file's " : "Using the document's ") + list_of(flags) +
         ".");
  return request;
}

void convert(const Document& document, const Request& request, const Words& outputs) {
  for (const std::string& note : document.network.notes) tell("warning: " + note);
  Outputs written;
  for (const std::string& output : outputs)
    written.write([&] { return api::convert(document, request.get(kRules), output); });
  written.report();
}

void check(const Network& network, bool as_json, const Progress& progress) {
  if (as_json) return print(json_text(checkup_json(network, progress.elapsed())));
  const Checkup checkup = check_up(network);
  for (const std::string& sentence : checkup.facts) print(sentence);
  // Here they are the answer, and no aside.
  for (const std::string& note : network.notes) print(note);
  if (checkup.doubts.empty() && checkup.parts == 1 && network.notes.empty()) print("Nothing looks wrong.");
}

void solve(const Document& document, const Request& request, const Words& outputs, bool as_json,
           Progress& progress) {
  const Network& network = document.network;
  for (const std::string& output : outputs) api::check_can_write(network, request, output);
  const double read_seconds = progress.elapsed();
  const std::unique_ptr<Solution> solution = api::solve(document, request, progress);
  solution->read_seconds = read_seconds;
  for (const std::string& warning : solution->warnings) tell("warning: " + warning);

  // The files come first, since a closed pipe ends the program at its first line.
  Outputs written;
  for (const std::string& output : outputs) {
    written.write([&] { return api::write(document, request, *solution, output); },
                  [&] { return api::write(document, request, *solution, "result.json").file; });
  }
  if (as_json) {
    print(json_text(result_json(network, request.verb(), *solution)));
  } else {
    if (solution->working) print(lesson::to_text(*solution->working));
    print_summary(network, *solution);
  }
  written.report();
}

void run_verb(const std::string& name, const Arguments& arguments) {
  const api::Order order(name, options_given(arguments));
  const Words outputs = outputs_of(order, arguments);
  const File file = read_input(arguments.at("FILE").front());
  Progress progress = terminal_progress();
  const Document document = api::read(file, order.reading, progress);
  if (name == api::kCheck) return check(document.network, arguments.contains("--json"), progress);
  const Request request = request_for(order, document);
  order.verb->solves ? solve(document, request, outputs, arguments.contains("--json"), progress)
                     : convert(document, request, outputs);
}

Command command_for(const api::Verb& verb) {
  Command command{std::string(verb.name), std::string(verb.help), std::string(verb.example), {}, run_verb};
  std::vector<Parameter>& parameters = command.parameters;
  const std::string formats = lesson::joined(Words(verb.formats.begin(), verb.formats.end()), " ");
  parameters.push_back(
      {"FILE", "", "The network, in any format that Arcwalk reads, or a folder; - is standard input."});
  if (verb.solves) {
    parameters.push_back({"--json", "", "Print the result as JSON."});
    parameters.push_back({"--out", "FILE", "Write the result; may repeat: " + formats, true});
  } else if (verb.name == api::kCheck) {
    parameters.push_back({"--json", "", "Print the check-up as JSON."});
  } else {
    parameters.push_back({"OUT", "", "The file to write: " + formats});
  }
  for (const OptionSpec* option : all_options()) {
    parameters.push_back({option->flag(), std::string(option->placeholder), std::string(option->help),
                          option->repeats, !verb.takes(*option)});
  }
  return command;
}

}  // namespace

std::vector<Command> verb_commands() {
  std::vector<Command> commands;
  for (const api::Verb& verb : api::all_verbs()) commands.push_back(command_for(verb));
  return commands;
}

}  // namespace arcwalk::cli

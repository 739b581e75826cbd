// arcwalk route, and the engine's other verbs

#include <nlohmann/json.hpp>

#include <algorithm>
#include <utility>

#include "api/api.hpp"
#include "api/document.hpp"
#include "api/options.hpp"
#include "api/steps.hpp"
#include "api/verbs.hpp"
#include "arcwalk/disk.hpp"
#include "cli/commands.hpp"
#include "cli/terminal.hpp"

namespace arcwalk::cli {
namespace {

using api::Json;
using Words = std::vector<std::string>;

/// The items between commas. An item that holds a comma goes in double quotes.
Words split_list(const std::string& text) {
  Words items(1);
  bool quoted = false;
  for (const char letter : text) {
    if (letter == '"') {
      quoted = !quoted;
    } else if (letter == ',' && !quoted) {
      items.emplace_back();
    } else if (letter != ' ' || quoted || !items.back().empty()) {
      items.back() += letter;
    }
  }
  return items;
}

void take(const std::string&, const std::string&, bool& value) { value = true; }
void take(const std::string& flag, const std::string& text, double& value) {
  value = parse_number(flag, text);
}
void take(const std::string&, const std::string& text, std::string& value) { value = text; }
void take(const std::string&, const std::string& path, File& value) { value = read_file(path); }

template <class T>
void take(const std::string& flag, const std::string& text, std::optional<T>& value) {
  take(flag, text, value.emplace());
}

template <class T>
void take(const std::string& flag, const std::string& text, std::vector<T>& values) {
  for (const std::string& item : split_list(text)) take(flag, item, values.emplace_back());
}

void fill_request(api::Request& request, const Arguments& arguments) {
  for (const api::Option& option : api::all_options()) {
    const auto given = arguments.find(option.flag());
    if (given == arguments.end()) continue;
    std::visit([&](auto member) { take(given->first, given->second.front(), request.*member); },
               option.field);
  }
  api::check_request(request);
}

/// The files to write, checked before any long work begins.
Words outputs_of(const api::Request& request, const Arguments& arguments) {
  Words outputs;
  for (const char* name : {"OUT", "--out"}) {
    if (arguments.contains(name))
      outputs.insert(outputs.end(), arguments.at(name).begin(), arguments.at(name).end());
  }
  for (const std::string& output : outputs) {
    api::check_format(request.verb, output);
    for (const char* name : {"FILE", "--nodes", "--rules", "--tour"}) {
      if (arguments.contains(name)) refuse_overwrite(arguments.at(name).front(), output);
    }
  }
  const auto is_gpx = [](const std::string& name) { return api::has_extension(name, ".gpx"); };
  if (request.stage_km && std::none_of(outputs.begin(), outputs.end(), is_gpx)) {
    throw Error(ErrorCode::bad_usage, "--stage-km cuts a GPX file into stages. Add --out route.gpx.");
  }
  return outputs;
}

void print_summary(const Json& result) {
  for (const Json& sentence : result["summary"]) print(sentence.get_ref<const std::string&>());
  constexpr std::size_t kLongestShown = 60;
  if (!result.contains("walk") || result["walk"]["nodes"].size() > kLongestShown) return;
  std::string line;
  for (const Json& node : result["walk"]["nodes"])
    line += (line.empty() ? "" : " → ") + node.get<std::string>();
  print(line);
}

/// Adds a document's settings to the request, and says which they are.
void take_settings(api::Request& request, const api::Document& document) {
  const api::Request given = std::exchange(request, api::with_settings(request, document));
  Words flags;
  for (const api::Option& option : api::all_options()) {
    if (option.is_set(request) && !option.is_set(given)) flags.push_back(option.flag());
  }
  if (!flags.empty()) tell("Using the document's " + list_of(flags) + ".");
}

void run_verb(const std::string& name, const Arguments& arguments) {
  api::Request request;
  request.verb = api::verb_named(name);
  fill_request(request, arguments);
  const Words outputs = outputs_of(request, arguments);

  const File file = read_file(arguments.at("FILE").front());
  Progress progress = terminal_progress();
  const api::Document document = api::read_document(file, request, progress);
  const Network& network = document.network;
  take_settings(request, document);
  const double read_seconds = progress.elapsed();

  Json result;
  if (request.verb == api::Verb::convert) {
    for (const std::string& note : network.notes) tell("warning: " + note);
  } else {
    result = api::solve(network, request, progress);
    result["seconds"]["read"] = read_seconds;
    for (const Json& warning : result["warnings"]) tell("warning: " + warning.get<std::string>());
    if (request.steps && !arguments.contains("--json")) print(to_text(api::steps_from_json(network, result)));
    arguments.contains("--json") ? print(api::to_text(result)) : print_summary(result);
  }
  for (const std::string& output : outputs) {
    write_file(api::write(document, request, result, output));
    tell("Wrote " + output + ".");
  }
}

Command command_for(const api::VerbEntry& entry) {
  Command command{std::string(entry.name), std::string(entry.help), std::string(entry.example), {}, run_verb};
  std::vector<Parameter>& parameters = command.parameters;
  const std::string formats(entry.formats.substr(0, entry.formats.size() - 1));
  parameters.push_back({"FILE", "", "The network, in any format that Arcwalk reads; - is standard input."});
  if (entry.verb == api::Verb::convert) {
    parameters.push_back({"OUT", "", "The file to write: " + formats});
  } else {
    parameters.push_back({"--json", "", "Print the result as JSON."});
    parameters.push_back({"--out", "FILE", "Write the result; may repeat: " + formats, true});
  }
  for (const api::Option& option : api::all_options()) {
    parameters.push_back({option.flag(), std::string(option.placeholder), std::string(option.help), false,
                          !option.verbs.has(entry.verb)});
  }
  return command;
}

}  // namespace

std::vector<Command> verb_commands() {
  std::vector<Command> commands;
  for (const api::VerbEntry& entry : api::all_verbs()) commands.push_back(command_for(entry));
  return commands;
}

}  // namespace arcwalk::cli

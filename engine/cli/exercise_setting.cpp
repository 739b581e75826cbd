// arcwalk exercise

#include <fmt/core.h>

#include <cmath>
#include <filesystem>

#include "api/exercise_sheet.hpp"
#include "api/verbs.hpp"
#include "cli/exercise_commands.hpp"
#include "cli/terminal.hpp"
#include "cli/verb_commands.hpp"
#include "disk/disk.hpp"
#include "lesson/exercises/generate.hpp"

namespace arcwalk::cli {
namespace {

using api::Assignment;
using lesson::Kind;

constexpr std::uint32_t kMostExercises = 1000;

Error misuse(const std::string& message) { return {ErrorCode::bad_usage, message}; }

std::uint32_t whole_number(const Arguments& arguments, const std::string& flag, std::uint32_t least,
                           std::uint32_t most) {
  if (!arguments.contains(flag)) return 1;
  const std::string& text = arguments.at(flag).front();
  const double value = parse_number(flag, text);
  if (value >= least && value <= most && value == std::floor(value)) return static_cast<std::uint32_t>(value);
  throw misuse(
      fmt::format("{} takes a whole number from {} to {}, and not {}.", flag, least, most, in_quotes(text)));
}

std::vector<Assignment> generated(Kind kind, const Arguments& arguments) {
  const auto level = static_cast<int>(whole_number(arguments, "--level", 1, lesson::kLevels));
  const std::uint32_t seed = whole_number(arguments, "--seed", 0, api::kGreatestExerciseSeed);
  const std::uint32_t count = whole_number(arguments, "--count", 1, kMostExercises);
  Progress progress = terminal_progress();
  std::vector<Assignment> assignments;
  while (assignments.size() < count) {
    progress.throw_if_cancelled();
    progress.report("Making exercises", static_cast<double>(assignments.size()) / count);
    api::add_generated(assignments, kind, level, seed);
  }
  return assignments;
}

std::string_view needed_options(Kind kind) {
  if (kind == Kind::path || kind == Kind::reliable) return "--from N --to N ";
  return kind == Kind::alpha ? "--alpha A " : kind == Kind::priority ? "--priority N,N " : "";
}

Assignment from_own_network(Kind kind, const Arguments& arguments) {
  for (const std::string flag : {"--level", "--seed", "--count"}) {
    if (arguments.contains(flag))
      throw misuse(flag + " is for generated exercises, and --network gives your own. Leave one out.");
  }
  Progress progress = terminal_progress();
  const api::Document document =
      api::read_document(disk::read_file(arguments.at("--network").front()), {}, progress);
  for (const std::string& note : document.network.notes) tell("warning: " + note);
  api::Request request;
  request.verb = api::verb_of(kind);
  request = api::with_settings(request, document);
  const bool lacks_ends = (kind == Kind::path || kind == Kind::reliable) && !(request.from && request.to);
  if (api::kind_of(request) != kind || lacks_ends) {
    throw misuse(
        fmt::format("{} does not hold the question for an exercise of the kind {}. Save the network with its "
                    "question first, and give that file: arcwalk {} NETWORK {}--out question.arcwalk.json",
                    document.network.source, lesson::info_of(kind).name, api::entry_of(request.verb).name,
                    needed_options(kind)));
  }
  return api::own_assignment(document, request);
}

/// What --out asks for.
struct Destination {
  /// A path without its extension.
  std::string stem;
  std::string extension{api::kDocumentExtension};
  bool has_files = true;
  bool has_sheets = true;
  /// Made if it is missing.
  std::string folder;
};

Destination destination_of(const std::string& path, Kind kind, bool is_for_a_class) {
  for (const std::string_view extension :
       {api::kDocumentExtension, std::string_view(".json"), std::string_view(".html")}) {
    if (!api::has_extension(path, extension)) continue;
    const bool is_page = extension == ".html";
    const std::size_t length = path.size() - extension.size();
    return {path.substr(0, length), is_page ? std::string(api::kDocumentExtension) : path.substr(length),
            !is_page || is_for_a_class, is_page || is_for_a_class};
  }
  std::error_code unknown;
  if (!path.empty() &&
      (!std::filesystem::path(path).has_extension() || std::filesystem::is_directory(path, unknown)))
    return {.stem = (std::filesystem::path(path) / lesson::info_of(kind).name).string(), .folder = path};
  throw misuse(in_quotes(path) +
               " does not end in a format that exercise writes. Give a .arcwalk.json file, a .html "
               "worksheet, or a folder for both.");
}

std::vector<File> files_for(std::span<const Assignment> assignments, const Destination& to) {
  std::vector<File> files;
  const std::size_t digits = std::to_string(assignments.back().seed).size();
  for (const Assignment& assignment : to.has_files ? assignments : assignments.first(0)) {
    const std::string number = assignments.size() == 1 ? "" : fmt::format("-{:0{}}", assignment.seed, digits);
    files.push_back({to.stem + number + to.extension, api::assignment_text(assignment)});
  }
  if (!to.has_sheets) return files;
  files.push_back({to.stem + ".html", api::worksheet_html(assignments)});
  files.push_back({to.stem + "-key.html", api::answer_key_html(assignments)});
  return files;
}

void write_all(std::span<const Assignment> assignments, const Destination& to, const Arguments& arguments) {
  const std::vector<File> files = files_for(assignments, to);
  for (const File& file : files) {
    if (arguments.contains("--network")) refuse_overwrite(arguments.at("--network").front(), file.name);
  }
  // If the folder cannot be made, writing the first file says so.
  std::error_code failure;
  if (!to.folder.empty()) std::filesystem::create_directories(to.folder, failure);
  for (const File& file : files) disk::write_file(file);
  if (to.has_files)
    tell("Wrote " + files.front().name +
         (assignments.size() > 1 ? " to " + files[assignments.size() - 1].name : "") + ".");
  if (to.has_sheets)
    tell(fmt::format("Wrote the worksheet {0}.html, and the answer key {0}-key.html to keep to yourself.",
                     to.stem));
}

void run(const std::string&, const Arguments& arguments) {
  const Kind kind = lesson::kind_named(arguments.at("KIND").front());
  if (!arguments.contains("--out"))
    throw misuse("Say where to write the exercise, such as --out exercise.arcwalk.json or --out sheet.html.");
  std::vector<Destination> destinations;
  for (const std::string& path : arguments.at("--out"))
    destinations.push_back(
        destination_of(path, kind, whole_number(arguments, "--count", 1, kMostExercises) > 1));
  std::vector<Assignment> assignments = arguments.contains("--network")
                                            ? std::vector{from_own_network(kind, arguments)}
                                            : generated(kind, arguments);
  for (Assignment& assignment : assignments) {
    if (arguments.contains("--about")) assignment.about = arguments.at("--about").front();
  }
  for (const Destination& destination : destinations) write_all(assignments, destination, arguments);
  if (assignments.size() > 1) return;
  print(assignments.front().title);
  for (const std::string& sentence : lesson::statement_of(assignments.front().exercise)) print(sentence);
}

}  // namespace

Command exercise_command() {
  std::vector<std::string> kinds;
  for (const lesson::KindInfo& info : lesson::all_kinds()) kinds.emplace_back(info.name);
  return {
      "exercise",
      "Set exercises, as files and as a worksheet with an answer key",
      "route --level 2 --count 30 --out class",
      {{"KIND", "", "One of " + list_of(kinds) + "."},
       {"--out", "FILE",
        "A .arcwalk.json file, a .html worksheet with its key, or a folder for both. With --count above 1, "
        "any of them gives both. May repeat.",
        true},
       {"--level", "1..3", "How hard (default 1)."},
       {"--seed", "S", "The number of the first exercise (default 1)."},
       {"--count", "N", "How many different exercises (default 1)."},
       {"--about", "TEXT", "Words of your own, shown above the task."},
       {"--network", "FILE",
        "Ask about a network of your own. A .arcwalk.json document brings its depot, α and other options."}},
      run};
}

}  // namespace arcwalk::cli

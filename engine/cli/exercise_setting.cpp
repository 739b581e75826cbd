// arcwalk exercise

#include <fmt/core.h>

#include <filesystem>

#include "api/exercise_set.hpp"
#include "api/exercise_sheet.hpp"
#include "api/verbs.hpp"
#include "arcwalk/disk.hpp"
#include "cli/commands.hpp"
#include "cli/terminal.hpp"

namespace arcwalk::cli {
namespace {

using api::Assignment;
using lesson::Kind;

Error misuse(const std::string& message) { return {ErrorCode::bad_usage, message}; }

api::ExerciseOrder order_of(const Arguments& arguments) {
  const auto number = [&](const std::string& flag) {
    return arguments.contains(flag) ? std::optional(parse_number(flag, arguments.at(flag).front()))
                                    : std::nullopt;
  };
  api::ExerciseOrder order{lesson::kind_named(arguments.at("KIND").front()), number("--level"),
                           number("--seed"), number("--count")};
  if (arguments.contains("--about")) order.about = arguments.at("--about").front();
  if (arguments.contains("--network")) order.network = File{arguments.at("--network").front()};
  api::check_order(order);
  if (order.network) order.network = read_file(order.network->name);
  return order;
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
  for (const Assignment& assignment : to.has_files ? assignments : assignments.first(0)) {
    files.push_back({to.stem + api::number_in_name(assignment, assignments) + to.extension,
                     api::assignment_text(assignment)});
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
  for (const File& file : files) write_file(file);
  if (to.has_files)
    tell("Wrote " + files.front().name +
         (assignments.size() > 1 ? " to " + files[assignments.size() - 1].name : "") + ".");
  if (to.has_sheets)
    tell(fmt::format("Wrote the worksheet {0}.html, and the answer key {0}-key.html to keep to yourself.",
                     to.stem));
}

void run(const std::string&, const Arguments& arguments) {
  const api::ExerciseOrder order = order_of(arguments);
  if (!arguments.contains("--out"))
    throw misuse("Say where to write the exercise, such as --out exercise.arcwalk.json or --out sheet.html.");
  std::vector<Destination> destinations;
  for (const std::string& path : arguments.at("--out"))
    destinations.push_back(destination_of(path, order.kind, order.count > 1));
  Progress progress = terminal_progress();
  const auto [assignments, warnings] = api::set_exercises(order, progress);
  for (const std::string& warning : warnings) tell("warning: " + warning);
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

#include "arcwalk/arcwalk.hpp"

#include <fmt/core.h>

#include "api/api.hpp"
#include "api/verbs.hpp"
#include "classroom/marks.hpp"
#include "classroom/set.hpp"
#include "classroom/sheets.hpp"
#include "documents/checkup.hpp"
#include "documents/options.hpp"
#include "documents/result.hpp"
#include "io/packing/archive.hpp"
#include "problems/problem.hpp"

namespace arcwalk {
namespace {

Json or_empty(const Json& options) { return options.is_null() ? Json::object() : options; }

api::Order order_of(std::string_view verb, const Json& options) {
  const GivenOptions given = options_from_json(or_empty(options));
  if (const std::optional<std::string> named = verb_in(options);
      named && api::verb_named(*named).name != verb)
    throw Error(ErrorCode::bad_usage,
                "The options name another verb than " + in_quotes(verb) + ". Leave it out.");
  return {verb, given};
}

Progress progress_of(const OnProgress& on_progress) {
  Progress progress;
  if (!on_progress) return progress;
  const auto cancelled = std::make_shared<bool>(false);
  progress.on_report = [&on_progress, cancelled](std::string_view stage, double fraction) {
    if (!on_progress(stage, fraction)) *cancelled = true;
  };
  progress.is_cancelled = [cancelled] { return *cancelled; };
  return progress;
}

Document read_for(const api::Order& order, const File& input, std::string_view output) {
  order.verb->check_format(output);
  Progress progress;
  return api::read(input, order.reading, progress);
}

void warn(const OnWarning& on_warning, const std::vector<std::string>& warnings) {
  if (!on_warning) return;
  for (const std::string& warning : warnings) on_warning(warning);
}

}  // namespace

std::string_view version() { return ARCWALK_VERSION; }

Json solve(std::string_view verb, const File& input, const Json& options, const OnProgress& on_progress) {
  if (verb == api::kCheck) return check(input, options, on_progress);
  const api::Order order = order_of(verb, options);
  if (!order.verb->solves)
    throw Error(ErrorCode::bad_usage, std::string(verb) + " has nothing to solve. It only writes a file.");
  Progress progress = progress_of(on_progress);
  const Document document = api::read(input, order.reading, progress);
  const double read_seconds = progress.elapsed();
  const std::unique_ptr<Solution> solution = api::solve(document, order.request_for(document), progress);
  solution->read_seconds = read_seconds;
  return result_json(document.network, verb, *solution);
}

Json check(const File& input, const Json& options, const OnProgress& on_progress) {
  const api::Order order = order_of(api::kCheck, options);
  Progress progress = progress_of(on_progress);
  const Document document = api::read(input, order.reading, progress);
  return checkup_json(document.network, progress.elapsed());
}

File bundle(std::span<const File> files) { return io::bundle_of(files); }

File write(const File& input, const Json& result, std::string_view name, const Json& options) {
  return write(input, result, name, options, {});
}

File write(const File& input, const Json& result, std::string_view name, const Json& options,
           const OnWarning& on_warning) {
  if (!result.contains("verb") || !result["verb"].is_string())
    throw Error(ErrorCode::bad_input, "This is not a result. Pass the result as solving returned it.");
  const api::Order order = order_of(result["verb"].get_ref<const std::string&>(), options);
  if (!order.verb->solves) return convert(input, name, options, on_warning);
  const Document document = read_for(order, input, name);
  const Request request = order.request_for(document);
  const bool is_document = io::has_extension(name, kDocumentExtension);
  // The result may have fields of the caller's own.
  if (!is_document && io::has_extension(name, ".json")) return {std::string(name), json_text(result) + "\n"};
  const std::unique_ptr<Solution> solution = is_document
                                                 ? request.problem().blank_solution()
                                                 : solution_from_json(document.network, request, result);
  io::Export written = api::write(document, request, *solution, name);
  warn(on_warning, written.losses);
  return std::move(written.file);
}

File convert(const File& input, std::string_view name, const Json& options) {
  return convert(input, name, options, {});
}

File convert(const File& input, std::string_view name, const Json& options, const OnWarning& on_warning) {
  const api::Order order = order_of(api::kConvert, options);
  const Document document = read_for(order, input, name);
  io::Export written = api::convert(document, order.request_for(document).get(kRules), name);
  warn(on_warning, document.network.notes);
  warn(on_warning, written.losses);
  return std::move(written.file);
}

Json exercise(std::string_view kind, const Json& options, const OnProgress& on_progress) {
  Progress progress = progress_of(on_progress);
  const auto [all, warnings] =
      classroom::set_exercises(classroom::order_from_json(kind, or_empty(options)), progress);
  Json result = {{"format", 1}, {"warnings", warnings}, {"exercises", Json::array()}};
  for (const classroom::Assignment& one : all) {
    Json& entry = result["exercises"].emplace_back();
    entry["name"] = fmt::format("{}{}{}", kind, classroom::number_in_name(one, all), kDocumentExtension);
    entry["text"] = classroom::assignment_text(one);
    entry["title"] = one.title;
    entry["statement"] = lesson::statement_of(one.exercise);
  }
  result["worksheet"] = classroom::worksheet_html(all);
  result["key"] = classroom::answer_key_html(all);
  return result;
}

Json mark(std::span<const File> exercises, std::span<const File> answers) {
  if (exercises.empty())
    throw Error(ErrorCode::bad_usage, "There is no exercise to mark against. Give your copy of it.");
  classroom::Marker marker;
  for (const File& file : exercises) marker.add_exercise(file);
  std::vector<classroom::Marked> marks;
  for (const File& file : answers) marks.push_back(marker.mark(file));
  Json result = classroom::marks_json(marks);
  result["csv"] = classroom::marks_csv(marks);
  return result;
}

Json as_option(const File& file) { return {{"name", file.name}, {"text", file.bytes}}; }

}  // namespace arcwalk

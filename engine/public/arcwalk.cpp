#include "arcwalk/arcwalk.hpp"

#include <fmt/core.h>

#include "api/api.hpp"
#include "api/exercise_marks.hpp"
#include "api/exercise_set.hpp"
#include "api/exercise_sheet.hpp"
#include "api/options.hpp"
#include "api/verbs.hpp"

namespace arcwalk {
namespace {

Json or_empty(const Json& options) { return options.is_null() ? Json::object() : options; }

api::Request request_of(std::string_view verb, const Json& options) {
  api::Request request = api::request_from_json(or_empty(options));
  const api::Verb named = api::verb_named(verb);
  if (options.contains("verb") && !options["verb"].is_null() && request.verb != named)
    throw Error(ErrorCode::bad_usage,
                "The options name another verb than " + in_quotes(verb) + ". Leave it out.");
  request.verb = named;
  api::check_request(request);
  return request;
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

File written(const api::Request& request, const File& input, const Json& result, std::string_view name) {
  api::check_format(request.verb, name);
  Progress progress;
  const api::Document document = api::read_document(input, request, progress);
  return api::write(document, api::with_settings(request, document), result, name);
}

}  // namespace

std::string_view version() { return ARCWALK_VERSION; }

Json solve(std::string_view verb, const File& input, const Json& options, const OnProgress& on_progress) {
  const api::Request request = request_of(verb, options);
  Progress progress = progress_of(on_progress);
  const api::Document document = api::read_document(input, request, progress);
  const double read_seconds = progress.elapsed();
  Json result = api::solve(document.network, api::with_settings(request, document), progress);
  result["seconds"]["read"] = read_seconds;
  return result;
}

File write(const File& input, const Json& result, std::string_view name, const Json& options) {
  if (!result.contains("verb") || !result["verb"].is_string())
    throw Error(ErrorCode::bad_input, "This is not a result. Pass the result as solving returned it.");
  return written(request_of(result["verb"].get_ref<const std::string&>(), options), input, result, name);
}

File convert(const File& input, std::string_view name, const Json& options) {
  return written(request_of("convert", options), input, nullptr, name);
}

Json exercise(std::string_view kind, const Json& options, const OnProgress& on_progress) {
  Progress progress = progress_of(on_progress);
  const auto [all, warnings] = api::set_exercises(api::order_from_json(kind, or_empty(options)), progress);
  Json result = {{"format", 1}, {"warnings", warnings}, {"exercises", Json::array()}};
  for (const api::Assignment& one : all) {
    Json& entry = result["exercises"].emplace_back();
    entry["name"] = fmt::format("{}{}{}", kind, api::number_in_name(one, all), api::kDocumentExtension);
    entry["text"] = api::assignment_text(one);
    entry["title"] = one.title;
    entry["statement"] = lesson::statement_of(one.exercise);
  }
  result["worksheet"] = api::worksheet_html(all);
  result["key"] = api::answer_key_html(all);
  return result;
}

Json mark(std::span<const File> exercises, std::span<const File> answers) {
  if (exercises.empty())
    throw Error(ErrorCode::bad_usage, "There is no exercise to mark against. Give your copy of it.");
  api::Marker marker;
  for (const File& file : exercises) marker.add_exercise(file);
  std::vector<api::Marked> marks;
  for (const File& file : answers) marks.push_back(marker.mark(file));
  Json result = api::marks_json(marks);
  result["csv"] = api::marks_csv(marks);
  return result;
}

Json as_option(const File& file) { return {{"name", file.name}, {"text", file.bytes}}; }

}  // namespace arcwalk

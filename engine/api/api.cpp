#include "api/api.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "api/verbs.hpp"
#include "documents/result.hpp"
#include "io/exports/workbook_writer.hpp"
#include "io/tables/pace_rules_file.hpp"
#include "problems/problem.hpp"

namespace arcwalk::api {
namespace {

std::optional<Network> timed_by(const std::optional<File>& rules, const Network& network) {
  if (!rules) return std::nullopt;
  return with_pace_rules(network, io::read_pace_rules(*rules));
}

/// What a document holds beside its network, and no other format does.
void note_lost_settings(const Document& document, io::Export& written) {
  const Settings settings = document.settings.value_or(Settings());
  std::vector<std::string> lost;
  if (!document.layout.empty()) lost.emplace_back("layout");
  if (settings.request.with_value(kRules, std::nullopt) != Request()) lost.emplace_back("question");
  if (!settings.title.empty() || !settings.about.empty()) lost.emplace_back("description");
  if (settings.exercise) lost.emplace_back("exercise");
  if (lost.empty()) return;
  written.losses.push_back(
      fmt::format("{} has no place for the document's {}. Write a {} file to lose nothing.",
                  written.file.name, list_of(lost), kDocumentExtension));
}

}  // namespace

Document read(const File& file, const io::ReadOptions& options, Progress& progress) {
  return read_document(file, options, progress);
}

std::unique_ptr<Solution> solve(const Network& network, const Request& request, Progress& progress,
                                InterimHandler on_interim, Workspace* workspace) {
  progress.set_time_limit(request.get(kTimeLimit));
  const std::optional<Network> timed =
      keeping_warnings(network.notes, [&] { return timed_by(request.get(kRules), network); });
  Call call(timed ? *timed : network, request, progress, std::move(on_interim), workspace);
  return keeping_warnings(call.network.notes, [&] { return call.answer(); });
}

std::unique_ptr<Solution> solve(const Document& document, const Request& request, Progress& progress) {
  std::unique_ptr<Solution> solution = solve(document.network, request, progress);
  if (!document.settings || document.settings->is_header) return solution;
  std::vector<std::string> unused;
  for (const GivenOption& one : document.settings->request.given()) {
    if (one.option->is_binding && !request.has(*one.option)) unused.push_back(one.option->flag());
  }
  if (!unused.empty()) {
    solution->warnings.push_back("The answer does not keep to the document's " + list_of(unused) +
                                 ", which this question cannot take.");
  }
  return solution;
}

void check_can_write(const Network& network, const Request& request, std::string_view name) {
  verb_named(request.verb()).check_format(name);
  keeping_warnings(network.notes, [&] { io::check_plan_format(network, name); });
}

io::Export write(const Network& network, const Request& request, const Solution& solution,
                 std::string_view name) {
  verb_named(request.verb()).check_format(name);
  if (io::has_extension(name, ".json"))
    return {{std::string(name), json_text(result_json(network, request.verb(), solution)) + "\n"}};
  const std::optional<Network> timed = timed_by(request.get(kRules), network);
  return io::write_or_make_workbook(name, [&](std::string_view own_name) {
    return request.problem().write(timed ? *timed : network, request, solution, own_name);
  });
}

io::Export write(const Document& document, const Request& request, const Solution& solution,
                 std::string_view name) {
  if (!io::has_extension(name, kDocumentExtension)) return write(document.network, request, solution, name);
  Settings settings = document.settings.value_or(Settings());
  if (&request.problem() != &settings.request.problem()) settings.problem.clear();
  settings.request = request;
  return {{std::string(name), document_text(document.network, document.layout, settings)}};
}

io::Export convert(const Document& document, const std::optional<File>& rules, std::string_view name) {
  verb_named(kConvert).check_format(name);
  Settings settings = document.settings.value_or(Settings());
  const bool is_document = io::has_extension(name, kDocumentExtension);
  // A document keeps its own rules as rules.
  const bool keeps_rules = is_document && (!rules || rules == settings.request.get(kRules));
  const std::optional<Network> timed = timed_by(keeps_rules ? std::nullopt : rules, document.network);
  const Network& network = timed ? *timed : document.network;
  if (is_document) {
    if (!keeps_rules) settings.request = settings.request.with_value(kRules, std::nullopt);
    return {{std::string(name), document_text(network, document.layout, settings)}};
  }
  io::Export written = io::write_or_make_workbook(
      name, [&](std::string_view own_name) { return io::write_network(network, own_name); });
  note_lost_settings(document, written);
  return written;
}

}  // namespace arcwalk::api

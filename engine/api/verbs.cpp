#include "api/verbs.hpp"

#include <algorithm>

#include "documents/options.hpp"
#include "io/text/strings.hpp"
#include "problems/registry.hpp"

namespace arcwalk::api {
namespace {

/// Whatever is written as CSV can be a workbook too.
Verb with_workbook(Verb verb) {
  const auto csv = std::find(verb.formats.begin(), verb.formats.end(), ".csv");
  if (csv != verb.formats.end()) verb.formats.insert(csv + 1, ".xlsx");
  return verb;
}

Verb solving_verb(std::string_view name) {
  const std::vector<const Problem*> problems = problems_of(name);
  const Problem::Info info = problems.front()->info();
  Verb verb{name, info.help, info.example, io::words_of(info.formats),
            problems.back()->option_list().options};
  verb.formats.insert(verb.formats.begin(), {".json", kDocumentExtension});
  return verb;
}

Verb convert_verb() {
  Verb verb{
      kConvert, "Write a network in another format", "town.osm streets.csv", io::network_formats(), {&kRules},
      false};
  verb.formats.push_back(kDocumentExtension);
  return verb;
}

}  // namespace

bool Verb::takes(const OptionSpec& option) const {
  return std::find(options.begin(), options.end(), &option) != options.end();
}

void Verb::check_format(std::string_view file_name) const {
  const auto fits = [&](std::string_view extension) { return io::has_extension(file_name, extension); };
  if (std::any_of(formats.begin(), formats.end(), fits)) return;
  const std::vector<std::string> extensions(formats.begin(), formats.end());
  throw Error(ErrorCode::bad_usage, in_quotes(file_name) + " does not end in a format that " +
                                        std::string(name) + " writes. Those are " + list_of(extensions) +
                                        ".");
}

std::span<const Verb> all_verbs() {
  static const std::vector<Verb> kVerbs = [] {
    std::vector<Verb> verbs;
    for (const std::string_view name : problem_verbs()) verbs.push_back(with_workbook(solving_verb(name)));
    verbs.push_back({kCheck,
                     "Say what is understood of a file, and what looks wrong in it",
                     "streets.shp",
                     {},
                     {},
                     false});
    verbs.push_back(with_workbook(convert_verb()));
    const std::vector<const OptionSpec*>& reading = reading_options().options;
    for (Verb& verb : verbs) verb.options.insert(verb.options.end(), reading.begin(), reading.end());
    return verbs;
  }();
  return kVerbs;
}

const Verb& verb_named(std::string_view name) {
  std::vector<std::string> names;
  for (const Verb& verb : all_verbs()) {
    if (verb.name == name) return verb;
    names.emplace_back(verb.name);
  }
  throw Error(ErrorCode::bad_usage,
              in_quotes(name) + " is not a verb. The verbs are " + list_of(names) + ".");
}

Order::Order(std::string_view verb_name, const GivenOptions& given)
    : verb(&verb_named(verb_name)), reading(reading_from(given)) {
  GivenOptions own;
  for (const GivenOption& one : given) {
    if (!verb->takes(*one.option)) throw option_not_taken(*one.option, verb_name);
    if (!reading_options().has(*one.option)) own.push_back(one);
  }
  request = Request(verb->solves ? verb_name : request.verb(), own);
  request.check_values();
}

Request Order::request_for(const Document& document) const {
  const std::optional<Settings>& settings = document.settings;
  const bool applies = settings && (!settings->is_header || settings->request.verb() == request.verb());
  const Request stored = applies ? settings->request : Request();
  if (verb->solves) return completed_from(stored, request);
  return request.has(kRules) ? request : request.with_those_of(stored, {&kRules});
}

}  // namespace arcwalk::api

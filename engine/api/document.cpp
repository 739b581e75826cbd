#include "api/document.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

#include "api/api.hpp"
#include "api/options.hpp"
#include "api/verbs.hpp"
#include "io/fault.hpp"
#include "io/network_json.hpp"
#include "io/pace_rules_file.hpp"
#include "io/unwrap.hpp"

namespace arcwalk::api {
namespace {

constexpr std::string_view kType = "arcwalk-document";
constexpr int kFormat = 1;
/// The canvas works in floats, and squares distances.
constexpr double kFarthestPlace = 1e15;

void check_version(const Json& format) {
  if (!format.is_number() || format < 1)
    throw io::fault(R"(the document is damaged: it does not say its "format". Get the file again.)");
  if (format == kFormat) return;
  throw io::fault("this document is in format " + format.dump() +
                  ", from a newer Arcwalk. This one reads format 1. Update Arcwalk to open it.");
}

std::string text_at(const Json& json, std::string_view key) {
  const Json& value = io::member(json, key);
  if (!value.is_null() && !value.is_string()) throw io::fault(in_quotes(key) + " must be text, in quotes.");
  return std::string(io::text_of(value));
}

Point place_in(const Json& json) {
  const auto is_near = [](const Json& value) {
    return value.is_number() && std::abs(value.get<double>()) <= kFarthestPlace;
  };
  if (!json.is_array() || json.size() != 2 || !is_near(json[0]) || !is_near(json[1]))
    throw io::fault("it must be [x, y], two numbers within ±1e15.");
  return {json[0].get<double>(), json[1].get<double>()};
}

std::vector<Point> layout_in(const Json& json, const Network& network) {
  std::vector<Point> layout;
  io::for_each_item(json, "layout", "layout place",
                    [&](const Json& place) { layout.push_back(place_in(place)); });
  if (layout.empty() || layout.size() == network.nodes.size()) return layout;
  throw io::fault("the layout's length is " + std::to_string(layout.size()) + ", and the nodes number " +
                  std::to_string(network.nodes.size()) + ". Give each node a place, or remove \"layout\".");
}

Request request_in(const Json& json) {
  try {
    Request request = json.is_null() ? Request() : request_from_json(json);
    static_cast<io::ReadOptions&>(request) = {};
    return request;
  } catch (const Error& error) {
    throw io::fault(std::string("its request cannot be used. ") + error.what());
  }
}

/// True when `request` has a meaning. A value outside its range throws.
bool has_meaning(const Request& request) {
  try {
    check_request(request);
    return true;
  } catch (const Error& error) {
    if (error.code() != ErrorCode::bad_usage) throw;
    return false;
  }
}

std::string rewritten(const Document& document, const Request& request) {
  Settings settings = document.settings.value_or(Settings());
  if (request.verb != Verb::convert) {
    if (request.verb != settings.request.verb || request.priority != settings.request.priority)
      settings.problem.clear();
    settings.request = request;
  } else if (request.rules && request.rules != settings.request.rules) {
    // Rules that `convert` is given go into the weights, as they do in every other format.
    settings.request.rules.reset();
    return document_text(with_pace_rules(document.network, io::read_pace_rules(*request.rules)),
                         document.layout, settings);
  }
  return document_text(document.network, document.layout, settings);
}

}  // namespace

Json settings_json(const Settings& settings) {
  Request request = settings.request;
  static_cast<io::ReadOptions&>(request) = {};
  Json json = Json::object();
  if (!settings.title.empty()) json["title"] = settings.title;
  if (!settings.about.empty()) json["about"] = settings.about;
  if (!settings.problem.empty()) json["problem"] = settings.problem;
  json["request"] = request_json(request);
  if (settings.exercise) json["exercise"] = *settings.exercise;
  return json;
}

Settings settings_from_json(const Json& json) {
  Settings settings{text_at(json, "problem"), request_in(io::member(json, "request")), text_at(json, "title"),
                    text_at(json, "about"), nullptr};
  const Json& exercise = io::member(json, "exercise");
  if (exercise.is_null()) return settings;
  if (!exercise.is_object()) throw io::fault(R"("exercise" must be an object, between { and }.)");
  settings.exercise = std::make_shared<const Json>(exercise);
  return settings;
}

Document read_document(const File& file, const io::ReadOptions& options, Progress& progress) {
  Document document;
  const auto unwrap = [&](const Json& json) -> std::optional<Network> {
    if (io::text_of(io::member(json, "type")) != kType) return std::nullopt;
    check_version(io::member(json, "format"));
    Network network = io::in_part([] { return std::string("its network"); },
                                  [&] { return io::network_from_json(io::member(json, "network")); });
    document.settings = settings_from_json(json);
    // A node list that is given has the last word on where the nodes lie.
    if (!options.nodes) document.layout = layout_in(json, network);
    return network;
  };
  document.network = io::read_network(file, options, progress, unwrap);
  return document;
}

std::string document_text(const Network& network, std::span<const Point> layout, const Settings& settings) {
  Json head = {{"type", kType}, {"format", kFormat}};
  head.update(settings_json(settings));
  std::string text = to_text(head);
  text.pop_back();
  if (!layout.empty()) {
    Json places = Json::array();
    for (const Point place : layout) places.push_back(Json::array({place.x, place.y}));
    text += ",\n\"layout\":" + to_text(places);
  }
  text += ",\n\"network\":" + io::write_network_json(network);
  text.insert(text.size() - 1, "}");
  return text;
}

Request with_settings(Request given, const Document& document) {
  if (!document.settings) return given;
  const Request& stored = document.settings->request;
  if (stored.verb == given.verb) check_request(stored);
  // Prices belong to the priority nodes that they were set for.
  const bool takes_prices = given.priority.empty();
  for (const Option& option : all_options()) {
    if (!option.is_set(stored) || option.is_set(given) || option.name == "steps") continue;
    if (option.name == "delay_costs" && !takes_prices) continue;
    Request tried = given;
    std::visit([&](auto member) { tried.*member = stored.*member; }, option.field);
    if (has_meaning(tried)) given = std::move(tried);
  }
  return given;
}

File write(const Document& document, const Request& request, const Json& result, std::string_view name) {
  if (!has_extension(name, kDocumentExtension)) return write(document.network, request, result, name);
  return {std::string(name), rewritten(document, request)};
}

}  // namespace arcwalk::api

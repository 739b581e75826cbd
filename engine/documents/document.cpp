#include "documents/document.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

#include "documents/options.hpp"
#include "io/fault.hpp"
#include "io/graphs/network_json.hpp"
#include "io/unwrap.hpp"
#include "problems/registry.hpp"

namespace arcwalk {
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
    if (json.is_null()) return {};
    GivenOptions given = options_from_json(json);
    const std::string verb = verb_in(json).value_or(std::string(Request().verb()));
    // The network has been read, and an option that the verb does not take plays no part.
    const OptionList& taken = problems_of(verb).back()->option_list();
    std::erase_if(given, [&](const GivenOption& one) { return !taken.has(*one.option); });
    return Request(verb, given);
  } catch (const Error& error) {
    throw io::fault(std::string("its request cannot be used. ") + error.what());
  }
}

Settings settings_of_header(const FleetHeader& header) {
  Json request = {{"verb", "fleet"}, {"refill", header.tips}, {"tips", !header.tips.empty()}};
  if (!header.depot.empty()) request["depot"] = header.depot;
  if (header.capacity) request["capacity"] = *header.capacity;
  if (header.shift) request["shift"] = *header.shift;
  if (header.trip_cost) request["trip_cost"] = *header.trip_cost;
  return {.request = request_in(request), .is_header = true};
}

}  // namespace

Json settings_json(const Settings& settings) {
  Json json = Json::object();
  if (!settings.title.empty()) json["title"] = settings.title;
  if (!settings.about.empty()) json["about"] = settings.about;
  if (!settings.problem.empty()) json["problem"] = settings.problem;
  json["request"] = request_json(settings.request);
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
  if (const std::optional<FleetHeader>& header = document.network.findings.fleet)
    document.settings = settings_of_header(*header);
  return document;
}

std::string document_text(const Network& network, std::span<const Point> layout, const Settings& settings) {
  Json head = {{"type", kType}, {"format", kFormat}};
  head.update(settings_json(settings));
  std::string text = json_text(head);
  text.pop_back();
  if (!layout.empty()) {
    Json places = Json::array();
    for (const Point place : layout) places.push_back(Json::array({place.x, place.y}));
    text += ",\n\"layout\":" + json_text(places);
  }
  text += ",\n\"network\":" + io::write_network_json(network);
  text.insert(text.size() - 1, "}");
  return text;
}

}  // namespace arcwalk

#include "io/exports/write.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "io/exports/csv_writers.hpp"
#include "io/exports/cue_sheet.hpp"
#include "io/exports/geojson_writer.hpp"
#include "io/exports/gpx.hpp"
#include "io/exports/line_layers.hpp"
#include "io/exports/losses.hpp"
#include "io/graphs/network_json.hpp"
#include "io/rare_formats.hpp"
#include "io/text/strings.hpp"
#include "model/geometry.hpp"

namespace arcwalk::io {
namespace {

enum class Needs : std::uint8_t { nothing, positions, degrees };

template <class... Content>
struct Format {
  std::string_view extension;
  Needs needs;
  std::string (*write)(const Network&, const Content&...);
  /// What it keeps of a network. Nothing for a format that loses nothing, or that holds only routes.
  std::optional<Keeps> keeps;
};

constexpr Keeps kEdgesAlone{};
constexpr Keeps kGraphmlKeeps{.lone_nodes = true};

constexpr Format<> kNetworkFormats[] = {
    {".csv", Needs::nothing, [](const Network& network) { return write_network_csv(network, ','); },
     kEdgesAlone},
    {".tsv", Needs::nothing, [](const Network& network) { return write_network_csv(network, '\t'); },
     kEdgesAlone},
    {".json", Needs::nothing, write_network_json},
    {".geojson", Needs::positions, write_network_geojson, Keeps{.control_characters = true}},
    {".graphml", Needs::nothing,
     [](const Network& network) { return rare_formats().network_as_graphml(network); }, kGraphmlKeeps},
    {".gpkg", Needs::positions,
     [](const Network& network) { return geopackage_of(network, std::array{streets_layer(network)}); },
     Keeps{.control_characters = true}},
    {".kml", Needs::degrees,
     [](const Network& network) { return rare_formats().as_kml(network, streets_layer(network)); },
     kEdgesAlone},
};

/// The first that fits counts, so ".cues.csv" comes before ".csv".
constexpr Format<PlanToWrite> kPlanFormats[] = {
    {".gpx", Needs::degrees, write_gpx},
    {".cues.csv", Needs::nothing, write_cues_csv},
    {".html", Needs::nothing, write_cues_html},
    {".csv", Needs::nothing,
     [](const Network& n, const PlanToWrite& content) { return write_plan_csv(n, content, ','); }},
    {".tsv", Needs::nothing,
     [](const Network& n, const PlanToWrite& content) { return write_plan_csv(n, content, '\t'); }},
    {".geojson", Needs::positions, write_plan_geojson},
    {".graphml", Needs::nothing,
     [](const Network& n, const PlanToWrite& content) { return rare_formats().plan_as_graphml(n, content); },
     kGraphmlKeeps},
    {".gpkg", Needs::positions,
     [](const Network& n, const PlanToWrite& content) {
       return geopackage_of(n, std::array{routes_layer(n, content), steps_layer(n, content)});
     }},
    {".kml", Needs::degrees,
     [](const Network& n, const PlanToWrite& content) {
       return rare_formats().as_kml(n, routes_layer(n, content));
     }},
};

template <class Formats>
const auto& format_for(std::string_view name, const Formats& formats, std::string_view what) {
  std::vector<std::string> extensions;
  for (const auto& format : formats) {
    if (has_extension(name, format.extension)) return format;
    extensions.emplace_back(format.extension);
  }
  throw Error(ErrorCode::bad_usage,
              fmt::format("The name {} does not say which format to write. The endings for {} are {}.",
                          in_quotes(name), what, list_of(extensions)));
}

void check_needs(Needs needs, const Network& network, bool is_placed, std::string_view name) {
  if (needs == Needs::degrees && !(is_placed && network.geographic)) {
    throw input_error(name, 0,
                      std::string(has_extension(name, ".kml") ? "KML" : "GPX") +
                          " needs a longitude and a latitude for every node. Open a map, or give "
                          "--nodes a file of id,lat,lon, or save as .csv.");
  }
  if (needs == Needs::positions && !is_placed) {
    throw input_error(name, 0,
                      std::string(has_extension(name, ".gpkg") ? "A GeoPackage" : "GeoJSON") +
                          " needs a position for every node. Give --nodes a file of id,lat,lon, "
                          "or save as .csv or .graphml.");
  }
}

template <class... Content>
Export exported(const Format<Content...>& format, std::string_view name, const Network& network,
                const Content&... content) {
  return {{std::string(name), format.write(network, content...)},
          format.keeps ? losses_of(network, *format.keeps, name) : std::vector<std::string>()};
}

bool has_positions_along(const Network& network, const Route& route) {
  const auto is_placed = [&](Step step) {
    return network.nodes[network.head(step.arc)].position.has_value();
  };
  return network.nodes[route.start].position &&
         std::all_of(route.steps.begin(), route.steps.end(), is_placed);
}

}  // namespace

std::vector<std::string_view> network_formats() {
  std::vector<std::string_view> extensions;
  for (const auto& format : kNetworkFormats) extensions.push_back(format.extension);
  return extensions;
}

bool has_extension(std::string_view name, std::string_view extension) {
  return lower_case(name).ends_with(extension);
}

Export write_network(const Network& network, std::string_view name) {
  const auto& format = format_for(name, kNetworkFormats, "a network");
  check_needs(format.needs, network, has_positions(network), name);
  return exported(format, name, network);
}

Export write_plan(const Network& network, const PlanToWrite& content, std::string_view name) {
  const auto& format = format_for(name, kPlanFormats, "a route");
  for (const Route& route : content.plan.routes)
    check_needs(format.needs, network, has_positions_along(network, route), name);
  return exported(format, name, network, content);
}

void check_plan_format(const Network& network, std::string_view name) {
  const bool has_any_position = std::any_of(network.nodes.begin(), network.nodes.end(),
                                            [](const Node& node) { return node.position.has_value(); });
  for (const auto& format : kPlanFormats) {
    if (has_extension(name, format.extension)) check_needs(format.needs, network, has_any_position, name);
  }
}

}  // namespace arcwalk::io

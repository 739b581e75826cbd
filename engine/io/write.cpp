#include "io/write.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/csv_writers.hpp"
#include "io/cue_sheet.hpp"
#include "io/geojson_writer.hpp"
#include "io/gpx.hpp"
#include "io/graphml_writer.hpp"
#include "io/network_json.hpp"
#include "io/strings.hpp"
#include "model/geometry.hpp"

namespace arcwalk::io {
namespace {

enum class Needs : std::uint8_t { nothing, positions, degrees };

template <class... Content>
struct Format {
  std::string_view extension;
  Needs needs;
  std::string (*write)(const Network&, const Content&...);
};

constexpr Format<> kNetworkFormats[] = {
    {".csv", Needs::nothing, [](const Network& network) { return write_network_csv(network, ','); }},
    {".tsv", Needs::nothing, [](const Network& network) { return write_network_csv(network, '\t'); }},
    {".json", Needs::nothing, write_network_json},
    {".geojson", Needs::positions, write_network_geojson},
    {".graphml", Needs::nothing, write_network_graphml},
};

/// The first that fits counts, so ".cues.csv" comes before ".csv".
constexpr Format<RouteToWrite> kRouteFormats[] = {
    {".gpx", Needs::degrees, write_gpx},
    {".cues.csv", Needs::nothing, write_cues_csv},
    {".html", Needs::nothing, write_cues_html},
    {".csv", Needs::nothing,
     [](const Network& n, const RouteToWrite& route) { return write_route_csv(n, route, ','); }},
    {".tsv", Needs::nothing,
     [](const Network& n, const RouteToWrite& route) { return write_route_csv(n, route, '\t'); }},
    {".geojson", Needs::positions, write_route_geojson},
    {".graphml", Needs::nothing, write_route_graphml},
};

template <class Formats>
const auto& format_for(std::string_view name, const Formats& formats, std::string_view what) {
  const std::string lower = lower_case(name);
  std::vector<std::string> extensions;
  for (const auto& format : formats) {
    if (lower.ends_with(format.extension)) return format;
    extensions.emplace_back(format.extension);
  }
  throw Error(ErrorCode::bad_usage,
              fmt::format("The name {} does not say which format to write. The endings for {} are {}.",
                          in_quotes(name), what, list_of(extensions)));
}

void check_needs(Needs needs, const Network& network, bool is_placed, std::string_view name) {
  if (needs == Needs::degrees && !(is_placed && network.geographic)) {
    throw input_error(name, 0,
                      "GPX needs a longitude and a latitude for every node. Open a map, or give "
                      "--nodes a file of id,lat,lon, or save as .csv.");
  }
  if (needs == Needs::positions && !is_placed) {
    throw input_error(name, 0,
                      "GeoJSON needs a position for every node. Give --nodes a file of id,lat,lon, "
                      "or save as .csv or .graphml.");
  }
}

}  // namespace

File write_network(const Network& network, std::string_view name) {
  const auto& format = format_for(name, kNetworkFormats, "a network");
  check_needs(format.needs, network, has_positions(network), name);
  return {std::string(name), format.write(network)};
}

File write_route(const Network& network, const RouteToWrite& route, std::string_view name) {
  const auto& format = format_for(name, kRouteFormats, "a route");
  const std::vector<NodeId> nodes = nodes_of(network, route.walk);
  const auto has_position = [&](NodeId node) { return network.nodes[node].position.has_value(); };
  check_needs(format.needs, network, std::all_of(nodes.begin(), nodes.end(), has_position), name);
  return {std::string(name), format.write(network, route)};
}

}  // namespace arcwalk::io

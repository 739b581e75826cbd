#include "io/exports/geojson_writer.hpp"

#include <fmt/core.h>

#include "io/exports/route_line.hpp"
#include "io/network_facts.hpp"
#include "io/tables/edge_table.hpp"
#include "io/text/escape.hpp"
#include "model/geometry.hpp"

namespace arcwalk::io {
namespace {

std::string collection_start(const Network& network) {
  std::string text = R"({"type":"FeatureCollection",)";
  if (!network.geographic) text += R"("crs":null,)";
  if (!network.credit.empty()) text += fmt::format(R"("copyright":{},)", json_string(network.credit));
  return text;
}

void append_feature(std::string_view properties, std::span<const Point> line, std::string& text) {
  text.append(R"({"type":"Feature","properties":{)").append(properties);
  text += R"(},"geometry":{"type":"LineString","coordinates":[)";
  for (const Point point : line) text += fmt::format("[{},{}],", point.x, point.y);
  text.back() = ']';
  text += "}}";
}

std::string value_json(const EdgeColumn& column, const Edge& edge) {
  std::string cell = column.cell(edge);
  if (cell.empty()) return "null";
  if (column.type == EdgeColumn::Type::flag) return cell == "1" ? "true" : "false";
  return column.type == EdgeColumn::Type::number ? cell : json_string(cell);
}

}  // namespace

std::string write_network_geojson(const Network& network) {
  std::string text = collection_start(network);
  text += fmt::format(R"("arcwalk":{{"format":{},"geographic":{},"is_map":{},"unit":"{}"}},"features":[)",
                      kNetworkFormat, network.geographic, network.is_map, unit_symbol(network.unit));
  const std::vector<EdgeColumn> columns = edge_columns(network);
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
    std::string properties;
    for (const EdgeColumn& column : columns) {
      properties.append(properties.empty() ? "" : ",").append(json_string(column.heading)).append(":");
      properties += value_json(column, network.edges[edge]);
    }
    text += edge == 0 ? "\n" : ",\n";
    append_feature(properties, arc_line(network, Arc::along(edge)), text);
  }
  text += "\n]}\n";
  return text;
}

std::string write_plan_geojson(const Network& network, const PlanToWrite& content) {
  std::string text = collection_start(network) + "\"features\":[";
  for (std::size_t index = 0; index < content.plan.routes.size(); ++index) {
    const Route& route = content.plan.routes[index];
    std::string properties = fmt::format(
        R"("name":{},"summary":{},"cost":{},"unit":"{}")", json_string(route_title(network, content, index)),
        json_string(content.summary_of(index)), content.cost_of(index), unit_symbol(network.unit));
    if (content.is_fleet())
      properties +=
          fmt::format(R"(,"route":{},"load":{})", content.number_of(index), content.vehicles[index].load);
    std::vector<Point> line = route_line(network, route).points;
    if (line.size() == 1) line.push_back(line[0]);  // A LineString needs two positions.
    text += index == 0 ? "\n" : ",\n";
    append_feature(properties, line, text);
  }
  text += "\n]}\n";
  return text;
}

}  // namespace arcwalk::io

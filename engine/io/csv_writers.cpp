#include "io/csv_writers.hpp"

#include <algorithm>

#include "io/csv.hpp"
#include "io/edge_table.hpp"
#include "io/network_facts.hpp"
#include "model/numbers.hpp"

namespace arcwalk::io {
namespace {

void add_position_columns(const Network& network, std::vector<EdgeColumn>& columns) {
  const auto is_placed = [](const Node& node) { return node.position.has_value(); };
  if (std::none_of(network.nodes.begin(), network.nodes.end(), is_placed)) return;
  const auto add = [&](const char* heading, NodeId Edge::*end, double Point::*axis) {
    columns.push_back({heading, EdgeColumn::Type::number, [&network, end, axis](const Edge& edge) {
                         const std::optional<Point>& position = network.nodes[edge.*end].position;
                         return position ? exact_number((*position).*axis) : "";
                       }});
  };
  add(network.geographic ? "from_lon" : "from_x", &Edge::from, &Point::x);
  add(network.geographic ? "from_lat" : "from_y", &Edge::from, &Point::y);
  add(network.geographic ? "to_lon" : "to_x", &Edge::to, &Point::x);
  add(network.geographic ? "to_lat" : "to_y", &Edge::to, &Point::y);
  if (std::optional<EdgeColumn> geometry = geometry_column(network)) columns.push_back(std::move(*geometry));
}

void add_fact_columns(const Network& network, std::vector<EdgeColumn>& columns) {
  const auto add = [&](const char* heading, std::string_view value) {
    if (value.empty()) return;
    columns.push_back({heading, EdgeColumn::Type::text, [&network, value](const Edge& edge) {
                         return std::string(&edge == network.edges.data() ? value : "");
                       }});
  };
  add("network_unit", unit_symbol(network.unit));
  add("network_is_map", network.is_map ? "1" : "");
  add("network_credit", network.credit);
}

}  // namespace

std::string write_network_csv(const Network& network, char separator) {
  std::vector<EdgeColumn> columns = edge_columns(network);
  add_position_columns(network, columns);
  add_fact_columns(network, columns);
  CsvWriter csv(separator);
  for (const EdgeColumn& column : columns) csv.cell(column.heading);
  csv.end_row();
  for (const Edge& edge : network.edges) {
    for (const EdgeColumn& column : columns) csv.cell(column.cell(edge));
    csv.end_row();
  }
  return csv.take_text();
}

std::string write_route_csv(const Network& network, const RouteToWrite& route, char separator) {
  CsvWriter csv(separator);
  for (const char* heading : {"step", "from", "to", "edge", "cost", "total", "pass", "name"})
    csv.cell(heading);
  if (!network.credit.empty()) csv.cell("credit");
  csv.end_row();
  std::vector<std::uint32_t> passes(network.edges.size());
  Sum total;
  for (std::size_t step = 0; step < route.walk.arcs.size(); ++step) {
    const Arc arc = route.walk.arcs[step];
    total += route.costs[step];
    csv.cell(std::to_string(step + 1));
    csv.cell(network.nodes[network.tail(arc)].name).cell(network.nodes[network.head(arc)].name);
    csv.cell(std::to_string(arc.edge())).cell(route.costs[step]).cell(tidy(total.value()));
    csv.cell(std::to_string(++passes[arc.edge()])).cell(network.edges[arc.edge()].details().name);
    if (!network.credit.empty()) csv.cell(step == 0 ? network.credit : "");
    csv.end_row();
  }
  return csv.take_text();
}

}  // namespace arcwalk::io

#include "io/exports/csv_writers.hpp"

#include <algorithm>
#include <utility>

#include "io/network_facts.hpp"
#include "io/tables/csv.hpp"
#include "io/tables/edge_table.hpp"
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

std::string write_plan_csv(const Network& network, const PlanToWrite& content, char separator) {
  CsvWriter csv(separator);
  if (content.numbers_routes()) csv.cell("route");
  for (const char* heading : {"step", "from", "to", "edge", "cost", "total", "pass", "name"})
    csv.cell(heading);
  if (content.is_fleet()) csv.cell("serves").cell("refills");
  if (!network.credit.empty()) csv.cell("credit");
  csv.end_row();
  std::vector<std::uint32_t> passes(network.edges.size());
  std::string_view credit = network.credit;
  for (std::size_t index = 0; index < content.plan.routes.size(); ++index) {
    std::size_t number = 0;
    Sum total;
    for (const Step step : content.plan.routes[index].steps) {
      const double cost = content.step_cost(index, number);
      total += cost;
      if (content.numbers_routes()) csv.cell(std::to_string(content.number_of(index)));
      csv.cell(std::to_string(++number));
      csv.cell(network.nodes[network.tail(step.arc)].name).cell(network.nodes[network.head(step.arc)].name);
      csv.cell(std::to_string(step.edge())).cell(cost).cell(tidy(total.value()));
      csv.cell(std::to_string(++passes[step.edge()])).cell(network.edges[step.edge()].details().name);
      if (content.is_fleet())
        csv.cell(step.serves ? "1" : "0").cell(content.vehicles[index].refills_after(number) ? "1" : "0");
      if (!network.credit.empty()) csv.cell(std::exchange(credit, {}));
      csv.end_row();
    }
  }
  return csv.take_text();
}

}  // namespace arcwalk::io

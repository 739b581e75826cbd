#include "io/exports/line_layers.hpp"

#include <memory>

#include "io/exports/route_line.hpp"
#include "io/network_facts.hpp"
#include "model/geometry.hpp"
#include "model/numbers.hpp"

namespace arcwalk::io {
namespace {

using CellType = EdgeColumn::Type;

/// A value of the whole layer. It is in every row, since a GIS may drop or reorder any.
void add_fact(std::string_view heading, std::string_view value, LineLayer& layer) {
  if (value.empty()) return;
  layer.columns.push_back(
      {std::string(heading), CellType::text, [fact = std::string(value)](std::size_t) { return fact; }});
}

struct StepRow {
  std::size_t route = 0;
  std::size_t number = 0;
  Arc arc;
  bool serves = false;
  bool refills = false;
  double cost = 0;
  double total = 0;
  std::uint32_t pass = 0;
};

std::vector<StepRow> step_rows(const Network& network, const PlanToWrite& content) {
  std::vector<StepRow> rows;
  std::vector<std::uint32_t> passes(network.edges.size());
  for (std::size_t route = 0; route < content.plan.routes.size(); ++route) {
    Sum total;
    std::size_t number = 0;
    for (const Step step : content.plan.routes[route].steps) {
      const double cost = content.step_cost(route, number++);
      total += cost;
      const bool refills = content.is_fleet() && content.vehicles[route].refills_after(number);
      rows.push_back({content.number_of(route), number, step.arc, step.serves, refills, cost,
                      tidy(total.value()), ++passes[step.edge()]});
    }
  }
  return rows;
}

}  // namespace

LineLayer streets_layer(const Network& network) {
  LineLayer layer{"streets", network.edges.size(), {}, [&network](std::size_t row) {
                    return arc_line(network, Arc::along(row));
                  }};
  for (const EdgeColumn& column : edge_columns(network)) {
    layer.columns.push_back({column.heading, column.type, [&network, cell = column.cell](std::size_t row) {
                               return cell(network.edges[row]);
                             }});
  }
  add_fact(kFormatColumn, std::to_string(kNetworkFormat), layer);
  add_fact("network_unit", unit_symbol(network.unit), layer);
  add_fact("network_is_map", network.is_map ? "1" : "", layer);
  add_fact("network_credit", network.credit, layer);
  return layer;
}

LineLayer routes_layer(const Network& network, const PlanToWrite& content) {
  const std::vector<Route>& routes = content.plan.routes;
  const auto line = [&](std::size_t row) {
    std::vector<Point> points = route_line(network, routes[row]).points;
    if (points.size() == 1) points.push_back(points[0]);
    return points;
  };
  const auto title = [&](std::size_t row) { return route_title(network, content, row); };
  const auto cost = [&](std::size_t row) { return exact_number(content.cost_of(row)); };
  LineLayer layer{
      "route", routes.size(), {{"name", CellType::text, title}, {"cost", CellType::number, cost}}, line};
  if (content.is_fleet()) {
    layer.columns.push_back(
        {"route", CellType::count, [&](std::size_t row) { return std::to_string(content.number_of(row)); }});
    layer.columns.push_back({"load", CellType::number,
                             [&](std::size_t row) { return exact_number(content.vehicles[row].load); }});
  }
  add_fact("unit", unit_symbol(network.unit), layer);
  add_fact("summary", content.summary, layer);
  add_fact("credit", network.credit, layer);
  return layer;
}

LineLayer steps_layer(const Network& network, const PlanToWrite& content) {
  const auto rows = std::make_shared<const std::vector<StepRow>>(step_rows(network, content));
  LineLayer layer{"steps", rows->size(), {}, [&network, rows](std::size_t row) {
                    return arc_line(network, (*rows)[row].arc);
                  }};
  const auto add = [&](const char* heading, CellType type,
                       const std::function<std::string(const StepRow&)>& cell) {
    layer.columns.push_back({heading, type, [rows, cell](std::size_t row) { return cell((*rows)[row]); }});
  };
  if (content.numbers_routes())
    add("route", CellType::count, [](const StepRow& row) { return std::to_string(row.route); });
  add("step", CellType::count, [](const StepRow& row) { return std::to_string(row.number); });
  add("from", CellType::text, [&](const StepRow& row) { return network.nodes[network.tail(row.arc)].name; });
  add("to", CellType::text, [&](const StepRow& row) { return network.nodes[network.head(row.arc)].name; });
  add("edge", CellType::count, [](const StepRow& row) { return std::to_string(row.arc.edge()); });
  add("cost", CellType::number, [](const StepRow& row) { return exact_number(row.cost); });
  add("total", CellType::number, [](const StepRow& row) { return exact_number(row.total); });
  add("pass", CellType::count, [](const StepRow& row) { return std::to_string(row.pass); });
  add("name", CellType::text,
      [&](const StepRow& row) { return network.edges[row.arc.edge()].details().name; });
  if (!content.is_fleet()) return layer;
  add("serves", CellType::flag, [](const StepRow& row) { return row.serves ? "1" : "0"; });
  add("refills", CellType::flag, [](const StepRow& row) { return row.refills ? "1" : "0"; });
  return layer;
}

}  // namespace arcwalk::io

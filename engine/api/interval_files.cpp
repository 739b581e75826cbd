#include "api/interval_files.hpp"

#include <nlohmann/json.hpp>

#include "api/interval_answer.hpp"
#include "api/tree_verb.hpp"
#include "io/csv.hpp"
#include "io/write.hpp"

namespace arcwalk::api {
namespace {

File write_table(const Network& network, std::span<const Arc> arcs, const ArcBounds& bounds, Combine how,
                 std::string_view name) {
  io::CsvWriter csv;
  for (const char* title : {"step", "from", "to", "edge", "name", "low", "high", "total_low", "total_high"}) {
    csv.cell(title);
  }
  csv.end_row();
  Interval total = neutral(how);
  double step = 0;
  for (const Arc arc : arcs) {
    total = tidy(combined(how, total, bounds[arc]));
    csv.cell(++step).cell(network.nodes[network.tail(arc)].name).cell(network.nodes[network.head(arc)].name);
    csv.cell(static_cast<double>(arc.edge())).cell(network.edges[arc.edge()].details().name);
    csv.cell(bounds[arc].low).cell(bounds[arc].high).cell(total.low).cell(total.high).end_row();
  }
  return {std::string(name), csv.take_text()};
}

}  // namespace

File write_tree(const Network& network, const Request&, const Json& result, std::string_view name) {
  const std::vector<Arc> arcs = tree_from_json(network, result);
  if (has_extension(name, ".csv")) {
    return write_table(network, arcs, weight_bounds(network), Combine::sum, name);
  }
  Network tree = network;
  tree.turn_restrictions.clear();
  tree.edges.clear();
  for (const Arc arc : arcs) tree.edges.push_back(network.edges[arc.edge()]);
  return io::write_network(tree, name);
}

File write_path(const Network& network, const Request& request, const Json& result, std::string_view name) {
  const Combine how = combination_of(request);
  const ArcBounds bounds = how == Combine::sum ? weight_bounds(network) : reliability_bounds(network);
  io::RouteToWrite route{
      walk_from_json(network, result.at("walk")), {}, result.at("summary").at(0).get<std::string>()};
  if (has_extension(name, ".csv") && !has_extension(name, ".cues.csv")) {
    return write_table(network, route.walk.arcs, bounds, how, name);
  }
  for (const Arc arc : route.walk.arcs) {
    route.costs.push_back(how == Combine::sum ? bounds[arc].midpoint() : network.weight(arc).expected());
  }
  return io::write_route(network, route, name);
}

}  // namespace arcwalk::api

#include "problems/route/legal/relaxation.hpp"

#include <utility>

#include "problems/route/coverage.hpp"
#include "problems/route/search/builder.hpp"

namespace arcwalk::legal {

BoundedWalk Relaxation::in_network(BoundedWalk found) const {
  for (Arc& arc : found.walk.arcs) arc = origin(arc);
  return found;
}

std::vector<Arc> Relaxation::bridges_of(const Walk& walk) const {
  std::vector<EdgeId> others;
  for (const Arc arc : walk.arcs) {
    if (!problem.required[arc.edge()]) others.push_back(arc.edge());
  }
  if (others.empty()) return {};
  std::vector<search::Duty> skeleton =
      search::skeleton_of(search::as_circuit_problem(problem), std::move(others));
  std::vector<Arc> bridges;
  for (const Arc arc : walk.arcs) {
    if (!problem.required[arc.edge()] &&
        std::exchange(skeleton[arc.edge()], search::Duty::none) != search::Duty::none)
      bridges.push_back(origin(arc));
  }
  return bridges;
}

Relaxation relaxation_of(const RouteProblem& streets, const Owed& owed) {
  Relaxation relaxation{{{}, {}, {}, streets.start, streets.end, streets.turn_cost}, {}};
  RouteProblem& problem = relaxation.problem;
  std::vector<Ends> edges;
  const auto add = [&](Arc arc) {
    relaxation.origins.push_back(arc);
    edges.push_back({streets.graph.tail(arc), streets.graph.head(arc)});
    problem.required.push_back(owed.passes(arc) > 0);
    const bool is_one_side = owed.has_sides(arc.edge()) && owed.passes(arc) > 0;
    problem.costs.insert(problem.costs.end(),
                         {streets.cost(arc), is_one_side ? kForbidden : streets.cost(arc.flipped())});
  };
  for (EdgeId edge = 0; edge < owed.edge_count(); ++edge) add(Arc::along(edge));
  for (EdgeId edge = 0; edge < owed.edge_count(); ++edge) {
    for (std::uint32_t pass = 1; pass < owed.passes_of_edge(edge); ++pass)
      add(owed.has_sides(edge) && pass % 2 != 0 ? Arc::against(edge) : Arc::along(edge));
  }
  problem.graph = Graph(streets.graph.node_count(), edges);
  keep_coverable(problem);
  if (edges.size() == owed.edge_count()) return relaxation;
  problem.turn_cost = [mapping = Relaxation{{}, relaxation.origins}, own = streets.turn_cost](Arc arriving,
                                                                                              Arc leaving) {
    if (own) return own(mapping.origin(arriving), mapping.origin(leaving));
    return mapping.origin(leaving) == mapping.origin(arriving).flipped() ? kUTurnCost : 0;
  };
  return relaxation;
}

}  // namespace arcwalk::legal

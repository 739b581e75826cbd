#include "problems/route/legal/crossings.hpp"

#include <algorithm>

namespace arcwalk::legal {

std::vector<NodeId> Crossings::odd_nodes() const {
  std::vector<NodeId> nodes;
  for (NodeId node = 0; node < is_odd.size(); ++node) {
    if (is_odd[node]) nodes.push_back(node);
  }
  return nodes;
}

std::vector<Cost> Crossings::least_of(std::span<const Cost> move_costs) const {
  std::vector<Cost> least(moves.size(), kForbidden);
  for (EdgeId edge = 0; edge < least.size(); ++edge) {
    for (const MoveId move : moves[edge]) least[edge] = std::min(least[edge], move_costs[move]);
  }
  return least;
}

Crossings crossings_of(const LegalProblem& problem, const Graph& streets) {
  const TurnGraph& turns = problem.turns;
  const NodeId start = problem.ends.from == kNoNode ? streets.node_count() : problem.ends.from;
  const NodeId end = problem.ends.to == kNoNode ? streets.node_count() + 1 : problem.ends.to;
  std::vector<Ends> edges = streets.all_ends();
  Crossings crossings{{}, std::vector<std::vector<MoveId>>(edges.size())};
  for (MoveId move = 0; move < problem.move_count(); ++move) {
    if (!problem.is_usable(move)) continue;
    if (turns.is_state(move)) crossings.moves[turns.arcs[move].edge()].push_back(move);
    if (move < turns.moves.size()) continue;
    const Ends link = problem.graph.ends(move);
    const bool starts = link.from == problem.source;
    const Ends ends{starts ? start : end, turns.junctions[starts ? link.to : link.from]};
    if (ends.from == ends.to) continue;
    edges.push_back(ends);
    crossings.moves.push_back({move});
  }
  crossings.graph = Graph(streets.node_count() + 2, edges);
  crossings.owed.resize(edges.size());
  crossings.is_odd.resize(crossings.graph.node_count());
  const auto flip = [&](Ends ends) {
    crossings.is_odd[ends.from].flip();
    crossings.is_odd[ends.to].flip();
  };
  flip({start, end});
  for (const Task& task : problem.tasks) {
    crossings.owed[task.edge] += task.passes;
    if (task.passes % 2 != 0) flip(edges[task.edge]);
  }
  return crossings;
}

}  // namespace arcwalk::legal

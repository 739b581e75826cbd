#include "postman/search/balance.hpp"

#include "graph/lemon/min_cost_flow.hpp"

namespace arcwalk::search {

std::vector<OwedPass> owed_passes(const CircuitProblem& problem) {
  std::vector<OwedPass> owed;
  for (EdgeId edge = 0; edge < problem.graph.edge_count(); ++edge) {
    const Duty duty = problem.duties[edge];
    if (duty == Duty::either_way) {
      owed.push_back({problem.cheaper_arc(edge), true});
    } else if (duty != Duty::none) {
      owed.push_back({duty == Duty::against ? Arc::against(edge) : Arc::along(edge), false});
    }
  }
  return owed;
}

// Turning a pass round moves two units of flow, so costs are doubled to keep the price of one unit whole.
// When every supply is even, flow moves in steps of two, and no pass is split.
std::optional<Balanced> balance(const CircuitProblem& problem, std::span<const OwedPass> owed) {
  const Graph& graph = problem.graph;
  Balanced found{PassCounts(graph)};
  std::vector<int> supplies(graph.node_count());
  for (const OwedPass& pass : owed) {
    ++found.passes[pass.arc];
    ++supplies[graph.head(pass.arc)];
    --supplies[graph.tail(pass.arc)];
  }
  const bool even = std::all_of(supplies.begin(), supplies.end(), [](int supply) { return supply % 2 == 0; });
  const int step = even ? 2 : 1;
  for (int& supply : supplies) supply /= step;

  std::vector<FlowArc> arcs;
  std::vector<Arc> meaning;
  for (const OwedPass& pass : owed) {
    const Arc back = pass.arc.flipped();
    if (!pass.may_turn_round || problem.cost(back) == kForbidden) continue;
    arcs.push_back(
        {graph.tail(back), graph.head(back), problem.cost(back) - problem.cost(pass.arc), 2 / step});
    meaning.push_back(back);
  }
  const std::size_t turn_count = arcs.size();
  for (Arc arc{0}; arc.index < graph.arc_count(); ++arc.index) {
    if (problem.cost(arc) == kForbidden) continue;
    arcs.push_back({graph.tail(arc), graph.head(arc), 2 * problem.cost(arc)});
    meaning.push_back(arc);
  }
  const std::optional<Flow> flow = minimum_cost_flow(supplies, arcs);
  if (!flow) return std::nullopt;

  Cost twice_split = 0;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    const int units = flow->amounts[i] * step;
    if (i >= turn_count) {
      found.passes[meaning[i]] += units;
    } else if (units == 2) {
      ++found.passes[meaning[i]];
      --found.passes[meaning[i].flipped()];
    } else if (units == 1) {
      found.split.push_back(meaning[i].edge());
      twice_split += arcs[i].cost;
    }
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) found.cost += cost_of(problem, found.passes, edge);
  found.cost = (2 * found.cost + twice_split + 1) / 2;
  for (const Cost potential : flow->potentials)
    found.potentials.push_back(static_cast<double>(potential) / 2);
  return found;
}

}  // namespace arcwalk::search

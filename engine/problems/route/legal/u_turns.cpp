#include "problems/route/legal/u_turns.hpp"

#include "model/numbers.hpp"
#include "problems/route/legal/costing.hpp"
#include "problems/route/legal/order.hpp"
#include "problems/route/legal/reach.hpp"
#include "problems/route/legal/search.hpp"

namespace arcwalk::legal {
namespace {

constexpr std::size_t kMostStepsToSearch = 200;
constexpr std::size_t kMostEdgesToSearch = 400;
/// More than a route of that many steps can save in U-turns.
constexpr Cost kUnitsPerCost = 256;

/// A route turns in each dead end that it is owed, unless it starts or ends there.
std::size_t fewest_u_turns(const Network& network, const RouteProblem& streets, const Owed& owed) {
  const std::vector<bool> is_dead_end = dead_ends_of(network);
  std::size_t count = 0;
  for (Arc arc{0}; arc.edge() < owed.edge_count(); ++arc.index) {
    const NodeId node = network.head(arc);
    count +=
        owed.passes(arc) > 0 && is_dead_end[node] && node != streets.start && node != streets.end ? 1 : 0;
  }
  const std::size_t free_ends = (streets.start == kNoNode ? 1 : 0) + (streets.end == kNoNode ? 1 : 0);
  return count - std::min(count, free_ends);
}

/// For a walk that no rule binds, so that its arcs are the moves.
Walk with_rings_turned(const Network& network, const RouteProblem& streets, const Owed& owed,
                       const Walk& walk) {
  const TurnGraph turns = turn_graph_of(network, {.obeys_map = false});
  const LegalProblem problem =
      legal_problem(turns, streets.costs, owed, {walk.start, network.head(walk.arcs.back())});
  Counts counts(problem.move_count(), 1);
  std::fill_n(counts.begin(), turns.moves.size(), 0);
  for (const Arc arc : walk.arcs) ++counts[arc.index];
  return smooth_walk_of(problem, std::move(counts), streets.turn_cost);
}

std::optional<Walk> searched_again(const Call& call, const route::Setup& setup, const TurnRules& rules,
                                   const Owed& owed, const Walk& walk) {
  const Network& network = call.network;
  const RouteProblem& streets = setup.problem;
  const TurnGraph turns = turn_graph_of(network, rules, UTurns::all_apart);
  MoveCosts scaled = move_costs_of(turns, streets.graph, setup.usable_weights(), owed);
  if (!scaled.faithful || !std::isinf(scaled.ceiling)) return std::nullopt;
  double total = 0;
  for (const Cost cost : scaled.costs) total += cost == kForbidden ? 0 : static_cast<double>(cost);
  // Where the costs have no digits to spare, one unit is too small to show.
  const Cost factor = total * kUnitsPerCost * kMostStepsToSearch < kGreatestTotalCost ? kUnitsPerCost : 1;
  for (MoveId move = 0; move < scaled.costs.size(); ++move) {
    if (scaled.costs[move] == kForbidden) continue;
    scaled.costs[move] = factor * scaled.costs[move] + (turns.is_u_turn(move) ? 1 : 0);
  }
  LegalProblem problem = legal_problem(turns, scaled.costs, owed, {streets.start, streets.end});
  if (!keep_reachable(problem).left_out.empty()) return std::nullopt;

  constexpr double kEffort = 0.1;
  Search search{call.progress, 1, kEffort};
  // The app, which alone keeps a workspace, fetches branch and cut on demand. A first lesson should not wait
  // for it.
  search.may_cut = rules.bind(network) || call.workspace == nullptr;
  Walk found = search_legal_route(problem, streets, {walk}, search).walk;
  const TurnPrices prices(network, rules);
  const auto weight_of = [&](const Walk& one) {
    return total_weight(setup.weights, one.arcs) + prices.of_walk(one);
  };
  return tidy(weight_of(found)) == tidy(weight_of(walk)) ? std::optional(std::move(found)) : std::nullopt;
}

}  // namespace

Walk with_fewer_u_turns(const Call& call, const route::Setup& setup, const TurnRules& rules, const Owed& owed,
                        Walk walk) {
  const Network& network = call.network;
  const auto take_if_smoother = [&](std::optional<Walk> other) {
    if (other && count_u_turns(*other) < count_u_turns(walk)) walk = std::move(*other);
  };
  const std::size_t fewest = fewest_u_turns(network, setup.problem, owed);
  if (call.progress.should_stop() || count_u_turns(walk) <= fewest) return walk;
  // Where direction does not matter, the walk's own order has seen to the rings.
  if (!rules.bind(network) && !is_symmetric(setup.problem))
    take_if_smoother(with_rings_turned(network, setup.problem, owed, walk));
  if (walk.arcs.size() <= kMostStepsToSearch && network.edges.size() <= kMostEdgesToSearch &&
      count_u_turns(walk) > fewest)
    take_if_smoother(searched_again(call, setup, rules, owed, walk));
  return walk;
}

}  // namespace arcwalk::legal

#include "problems/route/scaling.hpp"

#include <algorithm>
#include <cmath>

#include "graph/components.hpp"
#include "problems/route/coverage.hpp"

namespace arcwalk::route {
namespace {

constexpr double kNoWeight = std::numeric_limits<double>::infinity();

double cheaper_way(const ArcWeights& weights, EdgeId edge) {
  return std::min(weights[Arc::along(edge).index], weights[Arc::against(edge).index]);
}

/// True when some arc weighs far more than all the required edges together. Otherwise it costs the scale
/// only a few digits, and is not worth the search.
bool has_outlier(const ArcWeights& weights, const std::vector<bool>& required) {
  constexpr double kFarMore = 1000;
  double served = 0;
  for (EdgeId edge = 0; edge < required.size(); ++edge) {
    if (required[edge]) served += cheaper_way(weights, edge);
  }
  return std::any_of(weights.begin(), weights.end(),
                     [&](double weight) { return weight != kNoWeight && weight > kFarMore * served; });
}

/// The problem with no arc above `most`, and with costs that say only what is passable.
RouteProblem up_to(double most, const RouteProblem& problem, const ArcWeights& weights) {
  RouteProblem light = problem;
  for (std::size_t arc = 0; arc < weights.size(); ++arc)
    light.costs[arc] = weights[arc] <= most ? 1 : kForbidden;
  return light;
}

/// B: the least weight up to which the arcs are enough.
double bottleneck(const RouteProblem& problem, const ArcWeights& weights, const Needs& needs) {
  double least = 0;
  for (EdgeId edge = 0; edge < problem.required.size(); ++edge) {
    if (problem.required[edge]) least = std::max(least, cheaper_way(weights, edge));
  }
  for (const Arc arc : needs.arcs) least = std::max(least, weights[arc.index]);
  std::vector<double> candidates{least};
  for (const double weight : weights) {
    if (weight > least && weight != kNoWeight) candidates.push_back(weight);
  }
  std::sort(candidates.begin(), candidates.end());
  return *std::partition_point(candidates.begin(), candidates.end() - 1, [&](double most) {
    const RouteProblem light = up_to(most, problem, weights);
    return !(needs.is_solvable ? needs.is_solvable(light) : can_cover_all(light));
  });
}

void forbid_useless_arcs(const RouteProblem& problem, ArcWeights& weights, const Needs& needs) {
  const double most = bottleneck(problem, weights, needs);
  double light_total = 0;
  for (const double weight : weights) light_total += weight <= most ? weight : 0;
  // On an open route over one-way streets, the light arcs may offer no way round a heavy one. It can then
  // still save no more than a whole route of light arcs weighs.
  const bool has_ways_round = problem.is_closed() || is_symmetric(up_to(most, problem, weights));
  const double paths = has_ways_round ? 3 : 3 * needs.leverage * (problem.graph.arc_count() + 1.0);
  for (double& weight : weights) {
    if (weight > paths * light_total) weight = kNoWeight;
  }
}

/// What a route that the solvers may form can cost, or 0 where that is plainly within kGreatestRouteCost.
/// Such a route passes each arc once, and takes a shortest path after each.
double dearest_route(const RouteProblem& problem, const Needs& needs) {
  if (!needs.wanders && is_symmetric(problem)) return 0;
  double total = 0;
  for (const Cost cost : problem.costs) total += cost == kForbidden ? 0 : static_cast<double>(cost);
  const double paths = problem.graph.edge_count() + 2.0;
  if (paths * total <= kGreatestRouteCost) return 0;
  return total + paths * static_cast<double>(greatest_detour(problem.graph, problem.costs));
}

void take_costs(ScaledCosts scaled, RouteProblem& problem, Scale& scale) {
  problem.costs = std::move(scaled.costs);
  scale = static_cast<const Scale&>(scaled);
}

}  // namespace

ArcWeights weights_where_usable(const RouteProblem& problem, ArcWeights weights) {
  for (std::size_t arc = 0; arc < weights.size(); ++arc) {
    if (problem.costs[arc] == kForbidden) weights[arc] = kNoWeight;
  }
  return weights;
}

ScaledCosts rough_costs(const ArcWeights& weights, const std::vector<bool>& required) {
  if (!has_outlier(weights, required)) return scale_to_costs(weights);
  ArcWeights served = weights;
  for (Arc arc{0}; arc.index < weights.size(); ++arc.index) {
    if (weights[arc.index] != kNoWeight)
      served[arc.index] = required[arc.edge()] ? cheaper_way(weights, arc.edge()) : 0;
  }
  ScaledCosts scaled = scale_to_costs(served);
  scaled.faithful = false;
  return scaled;
}

void fit_costs(RouteProblem& problem, Scale& scale, const ArcWeights& weights, const Needs& needs) {
  if (!scale.faithful || has_outlier(weights, problem.required)) {
    ArcWeights usable = weights_where_usable(problem, weights);
    forbid_useless_arcs(problem, usable, needs);
    take_costs(scale_to_costs(usable), problem, scale);
    // What only the forbidden arcs led to is out of the problem too.
    if (!needs.is_solvable) keep_coverable(problem);
  }
  const double dearest = dearest_route(problem, needs);
  if (dearest <= kGreatestRouteCost) return;
  // Rounding may have hidden up to a unit of each arc on each path.
  const double hidden = (problem.graph.edge_count() + 2.0) * problem.graph.arc_count();
  take_costs(scale_to_costs(weights_where_usable(problem, weights), (dearest + hidden) * scale.unit), problem,
             scale);
}

}  // namespace arcwalk::route

#include "problems/route/legal/costing.hpp"

#include <algorithm>
#include <cmath>

#include "graph/components.hpp"

namespace arcwalk::legal {
namespace {

/// What a route can cost that makes each move once, and takes a shortest path after each of so many passes.
/// It is 0 where that is plainly within kGreatestRouteCost.
double dearest_legal_route(const TurnGraph& turns, const Graph& streets, std::span<const Cost> costs,
                           double passes) {
  double total = 0;
  for (const Cost cost : costs) total += cost == kForbidden ? 0 : static_cast<double>(cost);
  if (passes * total <= kGreatestRouteCost) return 0;
  std::vector<Cost> one_way;
  for (const Cost cost : costs.first(turns.moves.size())) one_way.insert(one_way.end(), {cost, kForbidden});
  const Cost detour = std::max(greatest_detour(Graph(turns.junctions.size(), turns.moves), one_way),
                               greatest_detour(streets, costs.first(streets.arc_count())));
  return total + passes * static_cast<double>(detour);
}

}  // namespace

MoveCosts move_costs_of(const TurnGraph& turns, const Graph& streets, const ArcWeights& weights,
                        const Owed& owed) {
  // An edge counts towards the total as often as it is owed.
  std::vector<double> all = turns.weigh(weights);
  double served = 0;
  // A service may need a tie beside it, and each takes a path there and one back.
  double paths = 2;
  for (EdgeId edge = 0; edge < owed.edge_count(); ++edge) {
    const double along = weights[Arc::along(edge).index];
    const double against = weights[Arc::against(edge).index];
    const std::uint32_t passes = owed.passes_of_edge(edge);
    if (passes > 0)
      served += passes * (owed.has_sides(edge) ? std::max(along, against) : std::min(along, against));
    for (std::uint32_t pass = 1; pass < passes; ++pass) all.insert(all.end(), {along, against});
    paths += 2 * passes;
  }

  MoveCosts scaled{scale_to_costs(all)};
  if (!scaled.faithful && served > 0) {
    constexpr double kFarMore = 1000;
    scaled.ceiling = kFarMore * served;
    for (double& weight : all) weight = std::isinf(weight) ? weight : std::min(weight, scaled.ceiling);
    static_cast<ScaledCosts&>(scaled) = scale_to_costs(all);
  }
  if (const double dearest = dearest_legal_route(turns, streets, scaled.costs, paths);
      dearest > kGreatestRouteCost) {
    // Rounding may have hidden up to a unit of each move on each path.
    const double hidden = paths * static_cast<double>(all.size());
    static_cast<ScaledCosts&>(scaled) = scale_to_costs(all, (dearest + hidden) * scaled.unit);
  }
  scaled.costs.resize(turns.moves.size());
  return scaled;
}

}  // namespace arcwalk::legal

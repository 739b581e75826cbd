#pragma once

// Gatev and Hossain's arithmetic: an interval on each arc, and the ways in which a route combines them.

#include <cmath>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "graph/cost.hpp"
#include "model/criterion.hpp"

namespace arcwalk {

/// An interval for each arc, at `Arc::index`. Both bounds are infinite where the arc is not passable.
struct ArcBounds {
  ArcWeights low;
  ArcWeights high;

  Interval operator[](Arc arc) const { return {low[arc.index], high[arc.index]}; }
  bool passable(Arc arc) const { return std::isfinite(low[arc.index]); }
};

/// The least and the greatest value of each weight.
/// Throws bad_input, naming the edge, for a normal or lognormal weight, which has none.
ArcBounds weight_bounds(const Network& network);

bool has_reliabilities(const Network& network);

/// Each edge's reliability or, in a network that has none, its weight.
/// Throws bad_input, naming the edge, when that is outside [0, 1] or only some edges have a reliability.
ArcBounds reliability_bounds(const Network& network);

/// How the intervals along a route make the route's own. Each acts on the two bounds separately.
enum class Combine : std::uint8_t { sum, product, least };

/// The interval of a route with no arcs.
constexpr Interval neutral(Combine how) { return how == Combine::sum ? Interval{0, 0} : Interval{1, 1}; }

Interval combined(Combine how, Interval a, Interval b);

/// The interval of some arcs, without the noise of binary fractions.
Interval combined(Combine how, const ArcBounds& bounds, std::span<const Arc> arcs);

/// `tidy` on both bounds.
Interval tidy(Interval range);

/// `a − b` for two tidy numbers, with no more decimals than they have: 100.3 − 100.1 is 0.2.
double tidy_difference(double a, double b);

/// Both bounds of each arc as whole numbers on one scale, so that equal midpoints are equal.
struct IntervalCosts {
  std::vector<Cost> low;
  std::vector<Cost> high;

  explicit IntervalCosts(const ArcBounds& bounds);

  /// Twice the midpoint, then the upper bound. Lesser is better, and the order survives addition.
  using Rank = std::pair<Cost, Cost>;
  Rank rank(Arc arc) const { return {low[arc.index] + high[arc.index], high[arc.index]}; }
  bool passable(Arc arc) const { return low[arc.index] != kForbidden; }
};

/// How a tree or a route that was chosen by its midpoint stands against the unknown true weights.
struct Standing {
  /// What the choice itself may cost.
  Interval interval;
  /// What the best choice may cost: the optimum of the lower bounds, and that of the upper bounds.
  Interval optimum_range;
  /// The most by which another choice can turn out cheaper.
  double max_regret = 0;
};

/// The standing of `chosen`. `cheapest(costs)` gives the arcs of an optimum at plain arc costs.
///
/// Regret is greatest with the chosen edges at their upper bounds and all others at their lower. An edge
/// has one weight for both directions, unless its reverse weight differs.
Standing standing_of(const Network& network, const ArcBounds& bounds, const IntervalCosts& costs,
                     std::span<const Arc> chosen,
                     const std::function<std::vector<Arc>(std::span<const Cost>)>& cheapest);

}  // namespace arcwalk

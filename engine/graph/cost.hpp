#pragma once

// From the user's weights to the whole numbers that the solvers work in.
//
// One scale serves all the weights, and 64 bits hold only so many digits. Where the heaviest weight leaves
// too few for the lightest, an optimum of the whole numbers need not be an optimum of the weights. The
// scale then says that it is not *faithful*, and whoever uses it may not call the answer optimal.

#include <cstdint>
#include <span>
#include <vector>

#include "model/types.hpp"

namespace arcwalk {

/// A weight inside a solver. Whole numbers make decimal ties exact ties, and no search loops on rounding.
using Cost = std::int64_t;

/// The cost of an arc that may not be passed, and the distance to a node that cannot be reached.
/// A few of them can be added without overflow.
inline constexpr Cost kForbidden = Cost{1} << 60;

/// What all the costs of a network may add up to, which leaves room for sums of paths and for duals.
inline constexpr Cost kGreatestTotalCost = 20'000'000'000'000'000;

/// What a route may cost. It can be far above the total, since a route may pass an arc many times.
inline constexpr Cost kGreatestRouteCost = 500'000'000'000'000'000;

struct Scale {
  /// The weight of one unit of cost.
  double unit = 1;
  /// The most by which any weight was rounded.
  double rounding = 0;
  /// Every weight `survives_rounding`. Otherwise all are rounded down, so that a lower bound on the costs
  /// is still one on the weights.
  bool faithful = true;
};

struct ScaledCosts : Scale {
  std::vector<Cost> costs;
};

/// Whole numbers in proportion to `weights`, with no common factor. An infinite weight is kForbidden.
/// They keep 13 digits of the greatest weight, or up to 15 where lighter ones need them, as far as
/// kGreatestTotalCost allows. A route that weighs `heaviest_route` stays within kGreatestRouteCost.
ScaledCosts scale_to_costs(std::span<const double> weights, double heaviest_route = 0);

/// The greatest power of ten up to `most`. It is found by multiplication, which rounds alike everywhere.
double power_of_ten_within(double most);

/// True when an `error` in a weight is within a millionth of it. Below 1 that is a millionth of 1, which is
/// less than any answer shows, so that a map's slivers of a millimetre spoil no proof.
bool survives_rounding(double weight, double error);

/// True when `costs`, which holds one for each arc, gives every edge the same both ways.
bool costs_alike_both_ways(std::span<const Cost> costs);

/// The total of `costs`, which holds one for each arc, over `arcs`.
Cost total_cost(std::span<const Cost> costs, std::span<const Arc> arcs);

}  // namespace arcwalk

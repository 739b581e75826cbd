#pragma once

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

/// What all the costs of a network may add up to, which leaves room for sums of routes and for duals.
inline constexpr Cost kGreatestTotalCost = 20'000'000'000'000'000;

struct ScaledCosts {
  std::vector<Cost> costs;
  /// The weight of one unit of cost.
  double unit = 1;
  /// The most by which any weight was rounded.
  double rounding = 0;
};

/// Whole numbers in proportion to `weights`, with no common factor. An infinite weight is kForbidden.
/// They keep 13 decimal digits of the greatest weight, or as many as kGreatestTotalCost allows.
ScaledCosts scale_to_costs(std::span<const double> weights);

/// The total of `costs`, which holds one for each arc, over `arcs`.
Cost total_cost(std::span<const Cost> costs, std::span<const Arc> arcs);

}  // namespace arcwalk

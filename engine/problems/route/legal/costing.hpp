#pragma once

// Whole numbers for the moves of a turn graph. Streets and turns share one scale, and the problem without
// rules takes its costs from it too, so that the two can be compared exactly.

#include "problems/route/legal/legal_problem.hpp"

namespace arcwalk::legal {

struct MoveCosts : ScaledCosts {
  /// A move that weighs more than this counts as this much. That keeps the digits of the others, and leaves
  /// every bound true. A route that takes no such move has its true cost.
  double ceiling = std::numeric_limits<double>::infinity();
};

/// `weights` has one for each arc of `streets`. The scale leaves room for any route that the search can form.
MoveCosts move_costs_of(const TurnGraph& turns, const Graph& streets, const ArcWeights& weights,
                        const Owed& owed);

}  // namespace arcwalk::legal

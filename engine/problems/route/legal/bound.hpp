#pragma once

// A bound that knows of the turn rules. It is quick, and close where few junctions have rules.
//
// Give each place a potential, and let each move pay that of its tail and earn that of its head. Along a
// route the potentials cancel, but for those of the source and the sink. If no move then costs less than 0, a
// route costs at least its tasks, each by its cheapest move, and a T-join for the passes beyond them.
//
// Good potentials come from a flow in which a pass may be shared out among its moves. That is a true flow
// only where the moves are each other's reverse, which a junction with rules prevents. So there the shares
// are set by hand, and shifted in rounds towards the moves that the potentials make cheapest. The potentials
// swing as they do, and their mean is what counts: it is as valid as each.

#include "model/progress.hpp"
#include "problems/route/legal/crossings.hpp"

namespace arcwalk::legal {

struct PricedBound {
  Cost bound = 0;
  /// For each move, what the T-join took it to cost. It is empty where there are none.
  std::vector<Cost> reduced_costs;
};

/// `counts` are those of a good route.
PricedBound bound_by_potentials(const LegalProblem& problem, const Crossings& crossings, const Counts& counts,
                                Progress& progress);

/// The least that a route's turns cost, junction by junction. Each pass that is owed has a turn at either
/// end, which it may share with one other.
Cost least_turn_costs(const LegalProblem& problem);

}  // namespace arcwalk::legal

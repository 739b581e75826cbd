#pragma once

// Puts the moves of a route in order, with few U-turns.
//
// A U-turn needs a street that is passed in both directions. If one of those passes lies on a ring of two-way
// streets, the ring can be driven the other way round for the same length. The street is then passed twice in
// one direction, and the U-turn is gone.

#include "graph/euler.hpp"
#include "problems/route/legal/legal_problem.hpp"

namespace arcwalk::legal {

/// `turn_cost` is for arcs of the network, and chooses among the orders that the rules leave open.
Walk walk_of(const LegalProblem& problem, const Counts& counts, const TurnCost& turn_cost);

/// As `walk_of`, after turning round the rings for which that saves U-turns. The cost stays as it is.
Walk smooth_walk_of(const LegalProblem& problem, Counts counts, const TurnCost& turn_cost);

}  // namespace arcwalk::legal

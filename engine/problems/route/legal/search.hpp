#pragma once

// The search for the shortest legal route, from one that may break the rules.
//
//   draft.hpp  makes its directions legal by a flow, and improves on them.
//   rough.hpp  stands in where there is no time for that.
//   bound.hpp  raises the bound by what the rules cost.
//   proof/     closes the gap to the bound by branch and cut.
//   order.hpp  turns the counts into a walk.
//
// The best route and the bound are valid at every moment, so the search can stop between any two steps.

#include "problems/route/legal/legal_problem.hpp"
#include "problems/route/route_problem.hpp"

namespace arcwalk::legal {

struct Start {
  /// A walk whose directions are worth keeping, legal or not. It may be empty.
  Walk walk;
  /// Its passes that serve nothing, but hold it together.
  std::vector<Arc> bridges;
  /// No route's streets cost less, whatever its turns.
  Cost bound = 0;
};

/// What the tasks cost, each by its cheapest move.
Cost least_service_cost(const LegalProblem& problem);

/// `streets` is the network's own graph, with the choice among equal routes. The problem must have been
/// through `keep_reachable`.
BoundedWalk search_legal_route(const LegalProblem& problem, const RouteProblem& streets, const Start& start,
                               const Search& search);

}  // namespace arcwalk::legal

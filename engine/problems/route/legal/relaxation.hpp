#pragma once

// The same streets with no turn rules, as a problem for the plain solvers. Its answer gives a bound, good
// directions to start from, and what the rules cost.
//
// An edge that is owed several passes stands there once for each, and as a one-way edge for each of its
// sides.

#include "model/owed.hpp"
#include "problems/route/route_problem.hpp"

namespace arcwalk::legal {

struct Relaxation {
  RouteProblem problem;
  /// For each edge of the problem, the network's arc that runs along it. The network's own edges come first.
  std::vector<Arc> origins;

  Arc origin(Arc arc) const { return arc.reversed() ? origins[arc.edge()].flipped() : origins[arc.edge()]; }
  BoundedWalk in_network(BoundedWalk found) const;
  /// The edges that a walk of the problem needs, beyond those owed, to hang together. They are given as it
  /// passes them, in the network.
  std::vector<Arc> bridges_of(const Walk& walk) const;
};

/// `streets` gives the graph, the costs, the ends and the choice among equal routes. One route must be able
/// to pay all that is owed.
Relaxation relaxation_of(const RouteProblem& streets, const Owed& owed);

}  // namespace arcwalk::legal

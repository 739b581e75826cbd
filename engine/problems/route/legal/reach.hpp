#pragma once

// What one legal route can cover.
//
// A walk passes through a chain of strongly connected parts of the turn graph. It can make every move inside
// them as often as it likes, and one move from each to the next. Even a closed route is such a chain, since
// it need not be able to turn from its last edge into its first.
//
// The two directions of a street may lie in different parts, so a part is worth only what the chain has not
// covered elsewhere, and the best chain is hard to find in general. A first one counts each part by itself,
// which on a map is right or very nearly so. Branch and bound then looks for a better, and on a small network
// proves that there is none.

#include "problems/route/legal/legal_problem.hpp"

namespace arcwalk::legal {

struct Reach {
  /// False when no legal walk leads from the start to the end.
  bool has_route = false;
  /// The edges whose tasks were given up, in order.
  std::vector<EdgeId> left_out;
  /// No route covers more.
  bool is_proven = true;
  /// Where the route misses the part with the most to cover, a junction of that part. Otherwise kNoNode.
  NodeId better_depot = kNoNode;
};

/// Forbids the moves that no route can make, chooses the chain, and gives up the tasks that it misses.
Reach keep_reachable(LegalProblem& problem);

}  // namespace arcwalk::legal

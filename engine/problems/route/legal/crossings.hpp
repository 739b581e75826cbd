#pragma once

// The parity of a legal route, which no turn rule changes.
//
// With a way back from its end to its start, a route crosses the border of any set of junctions an even
// number of times. So the passes that it makes beyond those owed form a T-join of the junctions at which an
// odd number are owed. A free end is one more junction, at which its links begin.

#include "problems/route/legal/legal_problem.hpp"

namespace arcwalk::legal {

struct Crossings {
  /// The network's own edges, and then the links of the free ends.
  Graph graph;
  /// For each edge, the usable moves that pass it, and how many passes it is owed.
  std::vector<std::vector<MoveId>> moves;
  std::vector<int> owed;
  std::vector<bool> is_odd;

  std::vector<NodeId> odd_nodes() const;
  /// For each edge, the least that any of its moves costs.
  std::vector<Cost> least_of(std::span<const Cost> move_costs) const;
};

/// `streets` is the graph of the junctions.
Crossings crossings_of(const LegalProblem& problem, const Graph& streets);

}  // namespace arcwalk::legal

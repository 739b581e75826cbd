#pragma once

// The interval minimal spanning tree: Prim's algorithm on midpoints, with ties to the lower upper bound.

#include <vector>

#include "graph/graph.hpp"
#include "interval/bounds.hpp"

namespace arcwalk {

struct IntervalTree {
  /// In the order joined, each from the tree to the node that it brings in.
  std::vector<Arc> arcs;
  Standing standing;
};

/// The tree over the nodes that `root` reaches. No edge may be one-way or have a reverse weight.
IntervalTree interval_tree(const Network& network, const ArcBounds& bounds, NodeId root);

}  // namespace arcwalk

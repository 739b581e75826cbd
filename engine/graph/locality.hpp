#pragma once

#include <vector>

#include "graph/graph.hpp"

namespace arcwalk {

/// All nodes, in an order that keeps most neighbours close together, so that what is kept for them shares
/// the processor's cache. It halves the graph again and again across its longest way, counted in edges.
std::vector<NodeId> nodes_by_locality(const Graph& graph);

}  // namespace arcwalk

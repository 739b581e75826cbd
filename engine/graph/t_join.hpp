#pragma once

#include <span>
#include <vector>

#include "graph/cost.hpp"
#include "graph/graph.hpp"
#include "model/progress.hpp"

namespace arcwalk {

/// The cheapest set of edges whose odd-degree nodes are exactly `terminals`, in order.
/// `costs` holds one for each edge: 0 or more, or kForbidden to leave the edge out.
/// Throws no_solution if a connected part holds an odd number of terminals.
std::vector<EdgeId> minimum_t_join(const Graph& graph, std::span<const Cost> costs,
                                   std::span<const NodeId> terminals, Progress& progress);

}  // namespace arcwalk

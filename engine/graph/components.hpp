#pragma once

#include <span>
#include <vector>

#include "graph/cost.hpp"
#include "graph/graph.hpp"

namespace arcwalk {

struct Components {
  std::uint32_t count = 0;
  /// The component of each node.
  std::vector<std::uint32_t> of;
};

/// The parts within which every node reaches every other over arcs that are not kForbidden.
/// They are numbered so that arcs between parts lead from a lower number to a higher one.
Components strong_components(const Graph& graph, std::span<const Cost> arc_costs);

/// No shortest path within a strongly connected part is longer.
Cost greatest_detour(const Graph& graph, std::span<const Cost> arc_costs);

}  // namespace arcwalk

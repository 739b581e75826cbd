#pragma once

// Builds the labels behind `Distances`.
//
// Nodes become hubs one by one. A search from a new hub labels the nodes that it reaches, and stops
// wherever the earlier hubs already give the distance. Any order gives right answers; labels stay short
// when the next hub is the node on most of the shortest paths that have no hub yet, which a sample of
// shortest-path trees estimates.

#include "graph/distances.hpp"

namespace arcwalk {

struct HubLabels {
  std::vector<HubLabel> arriving;
  /// Empty on a symmetric network, where it would equal `arriving`.
  std::vector<HubLabel> leaving;
};

HubLabels label_nodes(const Graph& graph, std::span<const Cost> costs, Progress& progress);

}  // namespace arcwalk

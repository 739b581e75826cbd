#include "graph/distances.hpp"

#include <algorithm>

#include "graph/labelling.hpp"

namespace arcwalk {

Distances::Distances(const Graph& graph, std::span<const Cost> costs, Progress& progress) {
  HubLabels labels = label_nodes(graph, costs, progress);
  arriving_ = std::move(labels.arriving);
  leaving_ = std::move(labels.leaving);
}

Cost Distances::between(NodeId from, NodeId to) const {
  const HubLabel& there = leaving(from);
  const HubLabel& here = arriving(to);
  Cost least = kForbidden;
  for (std::size_t i = 0, j = 0; i < there.hubs.size() && j < here.hubs.size();) {
    const std::uint32_t first = there.hubs[i];
    const std::uint32_t second = here.hubs[j];
    least = std::min(least, first == second ? there.distances[i] + here.distances[j] : kForbidden);
    i += static_cast<std::size_t>(first <= second);
    j += static_cast<std::size_t>(second <= first);
  }
  return least;
}

}  // namespace arcwalk

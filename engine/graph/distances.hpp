#pragma once

// Exact distances between any two nodes, without a table of all pairs.
//
// Each node keeps its distance to and from a few hubs, chosen so that any two nodes share one that lies
// on a shortest path between them (pruned landmark labelling). A street network needs some tens of hubs
// a node.

#include <span>
#include <vector>

#include "graph/cost.hpp"
#include "graph/graph.hpp"
#include "model/progress.hpp"

namespace arcwalk {

/// A node's hubs, by rank and in rising order, with the distance of each.
struct HubLabel {
  std::vector<std::uint32_t> hubs;
  std::vector<Cost> distances;
};

class Distances {
 public:
  /// `costs` has one for each arc. Throws too_large when the labels would pass about a gigabyte.
  Distances(const Graph& graph, std::span<const Cost> costs, Progress& progress);

  /// kForbidden when there is no way.
  Cost between(NodeId from, NodeId to) const;

  std::size_t node_count() const { return arriving_.size(); }
  /// True when the way back is always as long as the way there.
  bool symmetric() const { return leaving_.empty(); }
  const HubLabel& leaving(NodeId node) const { return symmetric() ? arriving_[node] : leaving_[node]; }
  const HubLabel& arriving(NodeId node) const { return arriving_[node]; }

 private:
  std::vector<HubLabel> arriving_;
  std::vector<HubLabel> leaving_;
};

}  // namespace arcwalk

#pragma once

#include <span>
#include <utility>
#include <vector>

#include "graph/cost.hpp"
#include "graph/graph.hpp"

namespace arcwalk {

/// Dijkstra's algorithm, one node at a time. Starting again costs only what the last search touched,
/// so one object serves many short searches. Ties go to the lower node, on every platform.
///
/// It keeps references to the graph and the costs, and reads the costs as they are when it settles a node.
class ShortestPaths {
 public:
  enum class Direction : std::uint8_t { from_sources, to_sources };

  ShortestPaths(const Graph& graph, std::span<const Cost> arc_costs,
                Direction direction = Direction::from_sources);

  /// Forgets the last search.
  void clear();
  void add_source(NodeId node, Cost distance = 0);
  /// Settles the nearest open node and returns it, or kNoNode when none is left.
  NodeId settle_next();

  /// A new search from one source, until `target` is settled or, without one, every node is.
  void run(NodeId source, NodeId target = kNoNode);

  /// Final for a settled node; kForbidden for one that has not been reached.
  Cost distance(NodeId node) const { return distance_[node]; }
  /// The arc at `node` on its path, in the direction of travel; kNoArc at a source.
  Arc link(NodeId node) const { return link_[node]; }
  /// The path between a source and `node`, in the direction of travel.
  std::vector<Arc> path(NodeId node) const;

 private:
  void reach(NodeId node, Cost distance, Arc link);

  const Graph& graph_;
  std::span<const Cost> costs_;
  bool backward_;
  std::vector<Cost> distance_;
  std::vector<Arc> link_;
  std::vector<NodeId> touched_;
  std::vector<std::pair<Cost, NodeId>> heap_;
};

}  // namespace arcwalk

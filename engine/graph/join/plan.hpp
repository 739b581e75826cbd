#pragma once

#include <vector>

#include "graph/graph.hpp"
#include "graph/join/core.hpp"

namespace arcwalk::join {

/// One use of a rule of `Reduction`. The edge `kept` goes on to stand for itself and `gone`.
struct Step {
  enum class Rule : std::uint8_t { dead_end, series, parallel };

  EdgeId gone = 0;
  EdgeId kept = 0;
  /// Except in parallel: the node that goes, and the far ends of its edges.
  NodeId node = 0;
  NodeId gone_end = 0;
  NodeId kept_end = 0;
  Rule rule = Rule::dead_end;
  /// What the latest costs and terminals made of the step. At a dead end, the chosen edge is in the
  /// join. In series, it is in the join when the merged edge is not. In parallel, it is the cheaper.
  bool gone_chosen = false;
  bool kept_chosen = false;
};

/// The part of a reduction that depends only on the shape of the graph.
struct Plan {
  std::vector<Step> steps;
  /// Without lengths or terminals.
  Core core;
  /// What each node and each arc of the core is in the graph.
  std::vector<NodeId> node_of;
  std::vector<EdgeId> edge_of;
  /// The graph's counts, and after them the nodes and free edges that hubs were split into.
  std::size_t node_count = 0;
  std::size_t edge_count = 0;
};

/// Takes time linear in the size of the graph. Loops and forbidden edges are left out.
Plan plan_reduction(const Graph& graph, const std::vector<bool>& forbidden);

}  // namespace arcwalk::join

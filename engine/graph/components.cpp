#include "graph/components.hpp"

#include <algorithm>

#include "graph/disjoint_sets.hpp"
#include "graph/shortest_paths.hpp"

namespace arcwalk {
namespace {

bool has_one_way_edges(std::span<const Cost> arc_costs) {
  for (std::size_t i = 0; i < arc_costs.size(); i += 2) {
    if ((arc_costs[i] == kForbidden) != (arc_costs[i + 1] == kForbidden)) return true;
  }
  return false;
}

Components connected_components(const Graph& graph, std::span<const Cost> arc_costs) {
  DisjointSets sets(graph.node_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (arc_costs[Arc::along(edge).index] != kForbidden)
      sets.unite(graph.ends(edge).from, graph.ends(edge).to);
  }
  Components parts{0, std::vector<std::uint32_t>(graph.node_count())};
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    const NodeId least = sets.find(node);
    parts.of[node] = least == node ? parts.count++ : parts.of[least];
  }
  return parts;
}

/// The nodes in the order in which a depth-first search leaves them.
std::vector<NodeId> finishing_order(const Graph& graph, std::span<const Cost> arc_costs) {
  std::vector<NodeId> order;
  std::vector<bool> seen(graph.node_count());
  std::vector<std::uint32_t> tried(graph.node_count());
  std::vector<NodeId> stack;
  for (NodeId root = 0; root < graph.node_count(); ++root) {
    if (!seen[root]) stack.push_back(root);
    seen[root] = true;
    while (!stack.empty()) {
      const NodeId node = stack.back();
      if (tried[node] == graph.out(node).size()) {
        order.push_back(node);
        stack.pop_back();
        continue;
      }
      const Arc arc = graph.out(node)[tried[node]++];
      if (arc_costs[arc.index] == kForbidden || seen[graph.head(arc)]) continue;
      seen[graph.head(arc)] = true;
      stack.push_back(graph.head(arc));
    }
  }
  return order;
}

}  // namespace

// Kosaraju's algorithm.
Components strong_components(const Graph& graph, std::span<const Cost> arc_costs) {
  if (!has_one_way_edges(arc_costs)) return connected_components(graph, arc_costs);
  std::vector<NodeId> order = finishing_order(graph, arc_costs);
  std::reverse(order.begin(), order.end());
  Components parts{0, std::vector<std::uint32_t>(graph.node_count(), kNoNode)};
  std::vector<NodeId> stack;
  for (const NodeId root : order) {
    if (parts.of[root] != kNoNode) continue;
    parts.of[root] = parts.count;
    stack.push_back(root);
    while (!stack.empty()) {
      const NodeId node = stack.back();
      stack.pop_back();
      for (const Arc arc : graph.out(node)) {
        if (arc_costs[arc.flipped().index] == kForbidden || parts.of[graph.head(arc)] != kNoNode) continue;
        parts.of[graph.head(arc)] = parts.count;
        stack.push_back(graph.head(arc));
      }
    }
    ++parts.count;
  }
  return parts;
}

Cost greatest_detour(const Graph& graph, std::span<const Cost> arc_costs) {
  const Components parts = strong_components(graph, arc_costs);
  std::vector<Cost> inner(arc_costs.begin(), arc_costs.end());
  for (Arc arc{0}; arc.index < inner.size(); ++arc.index) {
    if (parts.of[graph.tail(arc)] != parts.of[graph.head(arc)]) inner[arc.index] = kForbidden;
  }
  std::vector<NodeId> roots(parts.count);
  for (NodeId node = 0; node < graph.node_count(); ++node) roots[parts.of[node]] = node;
  Cost there_and_back = 0;
  for (const auto direction :
       {ShortestPaths::Direction::from_sources, ShortestPaths::Direction::to_sources}) {
    ShortestPaths paths(graph, inner, direction);
    for (const NodeId root : roots) paths.add_source(root);
    Cost furthest = 0;
    for (NodeId node = paths.settle_next(); node != kNoNode; node = paths.settle_next())
      furthest = paths.distance(node);
    there_and_back += furthest;
  }
  return there_and_back;
}

}  // namespace arcwalk

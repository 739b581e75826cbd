#include "problems/fleet/bound/rings.hpp"

#include "graph/disjoint_sets.hpp"
#include "graph/t_join.hpp"

namespace arcwalk::fleet {
namespace {

/// A ring is named by the node with which it formed, and lasts until the node of its `outer` ring joins it.
struct Ring {
  Region region;
  NodeId outer = kNoNode;
};

/// The nodes that a route can reach, but for the depot, the farthest first.
std::vector<NodeId> nodes_from_afar(const Crossings& crossings) {
  std::vector<NodeId> nodes;
  for (NodeId node = 0; node < crossings.graph().node_count(); ++node) {
    if (node != crossings.depot() && crossings.distance(node) != kForbidden) nodes.push_back(node);
  }
  std::stable_sort(nodes.begin(), nodes.end(),
                   [&](NodeId a, NodeId b) { return crossings.distance(a) > crossings.distance(b); });
  return nodes;
}

std::vector<Ring> rings_of(const Crossings& crossings, const Limits& limits, std::span<const NodeId> nodes) {
  const Graph& graph = crossings.graph();
  std::vector<Ring> rings(graph.node_count());
  DisjointSets joined(graph.node_count());
  // For each set, its latest ring.
  std::vector<NodeId> latest(graph.node_count(), kNoNode);
  std::vector<bool> is_in(graph.node_count());
  for (const NodeId node : nodes) {
    Region& region = rings[node].region = crossings.region_at(node);
    for (const Arc arc : graph.out(node)) {
      const NodeId other = graph.head(arc);
      if (!is_in[other] || crossings.passing_costs()[arc.edge()] == kForbidden) continue;
      if (const NodeId inner = latest[joined.find(other)]; joined.unite(node, other)) {
        region.join(rings[inner].region);
        rings[inner].outer = node;
      }
      crossings.close(arc.edge(), region);
    }
    region.vehicles = crossings.vehicles(region, limits);
    is_in[node] = true;
    latest[joined.find(node)] = node;
  }
  return rings;
}

}  // namespace

Cost bound_by_rings(const Crossings& crossings, const Limits& limits, Progress& progress) {
  const Graph& graph = crossings.graph();
  const std::vector<NodeId> nodes = nodes_from_afar(crossings);
  const std::vector<Ring> rings = rings_of(crossings, limits, nodes);
  Cost bound = crossings.fixed_cost(limits);
  // For each node, what all the rings around it charge.
  std::vector<Cost> charged(graph.node_count());
  for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
    const auto& [region, outer] = rings[*node];
    const NodeId next = outer == kNoNode ? crossings.depot() : outer;
    const std::int64_t extra = crossings.extra_passes(region, limits);
    // The T-join would cross about a third of the rim's streets anyway, and pay for that.
    const bool pays = extra >= 2 && 3 * extra > region.crossings;
    const Cost width = pays ? crossings.distance(*node) - crossings.distance(next) : 0;
    charged[*node] = charged[next] + width;
    bound += width * extra;
  }

  std::vector<Cost> costs(crossings.passing_costs().begin(), crossings.passing_costs().end());
  std::vector<bool> is_odd(costs.size());
  for (EdgeId edge = 0; edge < costs.size(); ++edge) {
    is_odd[edge] = crossings.passes(edge) % 2 != 0;
    if (costs[edge] != kForbidden)
      costs[edge] -= std::abs(charged[graph.ends(edge).from] - charged[graph.ends(edge).to]);
  }
  for (const EdgeId edge : minimum_t_join(graph, costs, odd_ends_of(graph, is_odd), progress))
    bound += costs[edge];
  return bound;
}

}  // namespace arcwalk::fleet

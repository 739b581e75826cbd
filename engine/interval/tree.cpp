#include "interval/tree.hpp"

#include <queue>

namespace arcwalk {
namespace {

/// Of arcs with equal rank, the one whose edge comes first in the network is joined first.
template <class RankOf>
std::vector<Arc> prim(const Graph& graph, const ArcBounds& bounds, NodeId root, const RankOf& rank_of) {
  using Candidate = std::pair<decltype(rank_of(Arc{})), std::uint32_t>;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
  std::vector<bool> joined(graph.node_count());
  const auto join = [&](NodeId node) {
    joined[node] = true;
    for (const Arc arc : graph.out(node)) {
      if (bounds.passable(arc) && !joined[graph.head(arc)]) candidates.emplace(rank_of(arc), arc.index);
    }
  };
  std::vector<Arc> arcs;
  for (join(root); !candidates.empty();) {
    const Arc arc{candidates.top().second};
    candidates.pop();
    if (joined[graph.head(arc)]) continue;
    arcs.push_back(arc);
    join(graph.head(arc));
  }
  return arcs;
}

}  // namespace

IntervalTree interval_tree(const Network& network, const ArcBounds& bounds, NodeId root) {
  const Graph graph(network);
  const IntervalCosts costs(bounds);
  std::vector<Arc> arcs = prim(graph, bounds, root, [&](Arc arc) { return costs.rank(arc); });
  const Standing standing = standing_of(network, bounds, costs, arcs, [&](std::span<const Cost> plain) {
    return prim(graph, bounds, root, [&](Arc arc) { return plain[arc.index]; });
  });
  return {std::move(arcs), standing};
}

}  // namespace arcwalk

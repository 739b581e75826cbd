#include "graph/t_join_cache.hpp"

namespace arcwalk {
namespace {

bool same_graph(const Graph& a, const Graph& b) {
  if (a.node_count() != b.node_count() || a.arc_count() != b.arc_count()) return false;
  for (Arc arc{0}; arc.index < a.arc_count(); ++arc.index) {
    if (a.head(arc) != b.head(arc)) return false;
  }
  return true;
}

}  // namespace

std::vector<EdgeId> TJoinCache::solve(const Graph& graph, std::span<const Cost> costs,
                                      std::span<const NodeId> terminals, Progress& progress) {
  if (graph.edge_count() < kLeastEdgesKept) return minimum_t_join(graph, costs, terminals, progress);
  if (!solver_ || !same_graph(graph, graph_)) {
    solver_.reset();
    graph_ = graph;
    solver_.emplace(graph_);
  }
  return solver_->solve(costs, terminals, progress);
}

}  // namespace arcwalk

#include "graph/lemon/perfect_matching.hpp"

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <stdexcept>

namespace arcwalk {

std::vector<bool> minimum_perfect_matching(std::uint32_t node_count, const std::vector<MatchingEdge>& edges) {
  using Graph = lemon::SmartGraph;
  Graph graph;
  graph.reserveNode(static_cast<int>(node_count));
  graph.reserveEdge(static_cast<int>(edges.size()));
  for (std::uint32_t node = 0; node < node_count; ++node) graph.addNode();
  for (const MatchingEdge& edge : edges) {
    graph.addEdge(Graph::nodeFromId(static_cast<int>(edge.u)), Graph::nodeFromId(static_cast<int>(edge.v)));
  }
  const auto edge_at = [](std::size_t i) { return Graph::edgeFromId(static_cast<int>(i)); };
  Graph::EdgeMap<std::int64_t> gain(graph);
  for (std::size_t i = 0; i < edges.size(); ++i) gain[edge_at(i)] = -edges[i].cost;

  lemon::MaxWeightedPerfectMatching<Graph, Graph::EdgeMap<std::int64_t>> matching(graph, gain);
  if (!matching.run()) throw std::logic_error("The graph has no perfect matching.");
  std::vector<bool> matched(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) matched[i] = matching.matching(edge_at(i));
  return matched;
}

}  // namespace arcwalk

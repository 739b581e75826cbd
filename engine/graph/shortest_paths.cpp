#include "graph/shortest_paths.hpp"

#include <algorithm>
#include <functional>

namespace arcwalk {

ShortestPaths::ShortestPaths(const Graph& graph, std::span<const Cost> arc_costs, Direction direction)
    : graph_(graph),
      costs_(arc_costs),
      backward_(direction == Direction::to_sources),
      distance_(graph.node_count(), kForbidden),
      link_(graph.node_count()) {}

void ShortestPaths::clear() {
  for (const NodeId node : touched_) {
    distance_[node] = kForbidden;
    link_[node] = kNoArc;
  }
  touched_.clear();
  heap_.clear();
}

void ShortestPaths::add_source(NodeId node, Cost distance) { reach(node, distance, kNoArc); }

void ShortestPaths::reach(NodeId node, Cost distance, Arc link) {
  if (distance >= distance_[node]) return;
  if (distance_[node] == kForbidden) touched_.push_back(node);
  distance_[node] = distance;
  link_[node] = link;
  heap_.emplace_back(distance, node);
  std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
}

NodeId ShortestPaths::settle_next() {
  while (!heap_.empty()) {
    std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
    const auto [distance, node] = heap_.back();
    heap_.pop_back();
    if (distance != distance_[node]) continue;
    for (const Arc arc : graph_.out(node)) {
      const Arc travelled = backward_ ? arc.flipped() : arc;
      const Cost cost = costs_[travelled.index];
      if (cost != kForbidden) reach(graph_.head(arc), distance + cost, travelled);
    }
    return node;
  }
  return kNoNode;
}

void ShortestPaths::run(NodeId source, NodeId target) {
  clear();
  add_source(source);
  NodeId node = settle_next();
  while (node != target && node != kNoNode) node = settle_next();
}

std::vector<Arc> ShortestPaths::path(NodeId node) const {
  std::vector<Arc> arcs;
  while (link_[node] != kNoArc) {
    arcs.push_back(link_[node]);
    node = backward_ ? graph_.head(link_[node]) : graph_.tail(link_[node]);
  }
  if (!backward_) std::reverse(arcs.begin(), arcs.end());
  return arcs;
}

}  // namespace arcwalk

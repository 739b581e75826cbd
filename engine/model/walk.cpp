#include "model/walk.hpp"

namespace arcwalk {

std::vector<NodeId> nodes_of(const Network& network, const Walk& walk) {
  std::vector<NodeId> nodes;
  nodes.reserve(walk.arcs.size() + 1);
  nodes.push_back(walk.start);
  for (const Arc arc : walk.arcs) nodes.push_back(network.head(arc));
  return nodes;
}

std::vector<std::uint32_t> passes_of(const Network& network, const Walk& walk) {
  std::vector<std::uint32_t> passes(network.edges.size());
  for (const Arc arc : walk.arcs) ++passes[arc.edge()];
  return passes;
}

}  // namespace arcwalk

#pragma once

#include <vector>

#include "graph/cost.hpp"
#include "graph/graph.hpp"
#include "oracle/port_gadget.hpp"

namespace arcwalk::test {

/// A T-join problem, as the engine and the oracle are both given it.
struct JoinCase {
  Graph graph;
  std::vector<Cost> costs;
  std::vector<NodeId> terminals;

  PortGadget gadget() const {
    std::vector<PortGadget::Edge> edges;
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
      if (costs[edge] != kForbidden)
        edges.push_back({graph.ends(edge).from, graph.ends(edge).to, costs[edge]});
    }
    return {graph.node_count(), edges, terminals};
  }

  Cost cost_of(const std::vector<EdgeId>& join) const {
    Cost total = 0;
    for (const EdgeId edge : join) total += costs[edge];
    return total;
  }
};

}  // namespace arcwalk::test

#include <doctest/doctest.h>

#include <numeric>

#include "graph/t_join.hpp"
#include "support/town.hpp"

namespace arcwalk {
namespace {

Cost shortest_closed_route(const Network& network) {
  const Graph graph(network);
  std::vector<Cost> costs;
  for (const Edge& edge : network.edges) costs.push_back(static_cast<Cost>(edge.weight.expected()));
  std::vector<NodeId> odd;
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    if (graph.out(node).size() % 2 != 0) odd.push_back(node);
  }
  Progress progress;
  Cost total = std::accumulate(costs.begin(), costs.end(), Cost{0});
  for (const EdgeId edge : TJoinSolver(graph).solve(costs, odd, progress)) total += costs[edge];
  return total;
}

TEST_CASE("generated towns have their known sizes and shortest closed routes") {
  struct Known {
    int asked;
    std::size_t edges;
    Cost route;
  };
  for (const Known known : {Known{120, 115, 151573}, {1000, 1005, 1271059}, {10000, 10010, 12728659}}) {
    const Network network = test::town(known.asked, 1);
    CHECK(network.nodes[0].name == "0");
    CHECK(network.edges.size() == known.edges);
    CHECK(shortest_closed_route(network) == known.route);
  }
}

}  // namespace
}  // namespace arcwalk

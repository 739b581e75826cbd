#include "graph/t_join_cache.hpp"

#include <doctest/doctest.h>

#include "model/random.hpp"
#include "oracle/join_case.hpp"
#include "support/town.hpp"

namespace arcwalk {
namespace {

TEST_CASE("the cache gives cheapest joins while costs drift, and notices a changed graph of the same size") {
  const Graph town(test::town(2 * TJoinCache::kLeastEdgesKept, 1));
  std::vector<Ends> edges = town.all_ends();
  Random random(1);
  test::JoinCase problem;
  for (NodeId node = 0; node + 1 < town.node_count(); node += 2) {
    if (random.chance(0.3)) problem.terminals.insert(problem.terminals.end(), {node, node + 1});
  }
  for (std::size_t i = 0; i < edges.size(); ++i) problem.costs.push_back(random.between(500, 1500));
  // A free loop, which later becomes a shortcut between two terminals.
  edges.push_back({0, 0});
  problem.costs.push_back(0);

  TJoinCache cache;
  Progress progress;
  for (int step = 0; step < 6; ++step) {
    if (step == 3) edges.back() = {problem.terminals.front(), problem.terminals.back()};
    problem.graph = Graph(town.node_count(), edges);
    for (Cost& cost : problem.costs) cost += random.between(0, 10);
    const auto& [graph, costs, terminals] = problem;
    CHECK(problem.cost_of(cache.solve(graph, costs, terminals, progress)) ==
          problem.cost_of(minimum_t_join(graph, costs, terminals, progress)));
  }
}

}  // namespace
}  // namespace arcwalk

#include "support/networks.hpp"

#include <cmath>
#include <queue>

#include "io/read.hpp"
#include "model/criterion.hpp"

namespace arcwalk::test {

Network network_from(const std::string& text) {
  Progress progress;
  return io::read_network({"test.csv", text}, {}, progress);
}

Network random_network(Random& random, int nodes, int edges, Mix mix, int heaviest) {
  Network network;
  for (int node = 0; node < nodes; ++node) network.nodes.push_back({std::to_string(node), {}});
  for (int i = 0; i < std::max(edges, nodes - 1); ++i) {
    const bool spans = i + 1 < nodes;
    NodeId from = spans ? i + 1 : random.below(nodes);
    NodeId to = random.below(spans ? i + 1 : nodes);
    if (random.chance(0.5)) std::swap(from, to);
    Edge edge(from, to, Weight::crisp(random.between(0, heaviest)));
    edge.oneway = random.chance(mix.one_way);
    if (!edge.oneway && random.chance(mix.windy)) {
      edge.edit_details().reverse_weight = Weight::crisp(random.between(0, heaviest));
    }
    if (random.chance(mix.optional)) edge.service = Service::optional;
    network.edges.push_back(edge);
  }
  random.shuffle(network.edges);
  return network;
}

RouteProblem problem_of(const Network& network, Ends ends) {
  std::vector<Cost> costs;
  for (const double weight : weights_at(network, std::nullopt)) {
    costs.push_back(std::isinf(weight) ? kForbidden : std::llround(weight));
  }
  return route_problem(network, std::move(costs), ends);
}

std::optional<Cost> exhaustive_route_cost(const RouteProblem& problem) {
  const Graph& graph = problem.graph;
  std::vector<std::size_t> bit(graph.edge_count());
  std::size_t sets = 1;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (problem.required[edge]) bit[edge] = std::exchange(sets, 2 * sets);
  }
  std::vector<Cost> least(sets * graph.node_count(), kForbidden);
  using Entry = std::pair<Cost, std::size_t>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  const auto reach = [&](NodeId node, std::size_t covered, Cost cost) {
    if (cost < least[node * sets + covered])
      open.emplace(least[node * sets + covered] = cost, node * sets + covered);
  };
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    if (problem.start == kNoNode || problem.start == node) reach(node, 0, 0);
  }
  while (!open.empty()) {
    const auto [cost, state] = open.top();
    open.pop();
    const auto node = static_cast<NodeId>(state / sets);
    if (cost > least[state]) continue;
    if (state % sets == sets - 1 && (problem.end == kNoNode || problem.end == node)) return cost;
    for (const Arc arc : graph.out(node)) {
      reach(graph.head(arc), state % sets | bit[arc.edge()], cost + problem.cost(arc));
    }
  }
  return std::nullopt;
}

}  // namespace arcwalk::test

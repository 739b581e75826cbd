#include "postman/problem.hpp"

namespace arcwalk {

RouteProblem route_problem(const Network& network, std::vector<Cost> costs, Ends ends) {
  std::vector<bool> required(network.edges.size());
  for (EdgeId edge = 0; edge < required.size(); ++edge) {
    required[edge] = network.edges[edge].service == Service::required;
  }
  return {Graph(network), std::move(costs), std::move(required), ends.from, ends.to, {}};
}

bool is_symmetric(const RouteProblem& problem) {
  for (EdgeId edge = 0; edge < problem.graph.edge_count(); ++edge) {
    if (problem.cost(Arc::along(edge)) != problem.cost(Arc::against(edge))) return false;
  }
  return true;
}

std::vector<Cost> least_costs(const RouteProblem& problem) {
  std::vector<Cost> costs(problem.graph.edge_count());
  for (EdgeId edge = 0; edge < costs.size(); ++edge) costs[edge] = problem.least_cost(edge);
  return costs;
}

}  // namespace arcwalk

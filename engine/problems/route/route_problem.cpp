#include "problems/route/route_problem.hpp"

namespace arcwalk {

RouteProblem route_problem(const Network& network, std::vector<Cost> costs, Ends ends) {
  return {Graph(network), std::move(costs), required_edges_of(network), ends.from, ends.to, {}};
}

bool is_symmetric(const RouteProblem& problem) { return costs_alike_both_ways(problem.costs); }

bool is_classic(const RouteProblem& problem) {
  for (EdgeId edge = 0; edge < problem.graph.edge_count(); ++edge) {
    if (!problem.required[edge] && problem.least_cost(edge) != kForbidden) return false;
  }
  return is_symmetric(problem);
}

std::vector<Cost> least_costs(const RouteProblem& problem) {
  std::vector<Cost> costs(problem.graph.edge_count());
  for (EdgeId edge = 0; edge < costs.size(); ++edge) costs[edge] = problem.least_cost(edge);
  return costs;
}

}  // namespace arcwalk

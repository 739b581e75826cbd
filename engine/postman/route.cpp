#include "postman/route.hpp"

#include "postman/undirected.hpp"

namespace arcwalk {

Route shortest_route(const RouteProblem& problem, const Search& search) {
  if (is_symmetric(problem)) {
    const Augmentation augmentation = cheapest_augmentation(problem, search.progress);
    const Ends ends = augmentation.ends;
    if (const auto passes = connected_passes(problem, augmented_passes(problem, augmentation), ends.from)) {
      const Cost cost = total_cost(problem.costs, *passes);
      return {{ends.from, euler_walk(problem.graph, *passes, Passes::either_way, ends, problem.turn_cost)},
              cost,
              cost};
    }
  }
  throw Error(ErrorCode::no_solution,
              "One-way streets, reverse weights and scattered required edges cannot be solved yet.");
}

}  // namespace arcwalk

#include "problems/route/legal/solve.hpp"

#include <fmt/core.h>

#include "model/numbers.hpp"
#include "model/verify.hpp"
#include "problems/precision.hpp"
#include "problems/route/legal/u_turns.hpp"
#include "problems/route/problem.hpp"
#include "problems/route/shortest_route.hpp"

namespace arcwalk::route {
namespace {

void add_up(const ArcWeights& weights, Solution& solution) {
  Sum total;
  Sum serving;
  Sum passing;
  for (const Step step : solution.route().steps) {
    total += weights[step.arc.index];
    (step.serves ? serving : passing) += weights[step.arc.index];
  }
  solution.cost = tidy(total.value());
  solution.required_length = tidy(serving.value());
  solution.repeated_length = tidy(passing.value());
}

}  // namespace

void warn_of_ignored_turns(const Network& network, const Options& options, Solution& solution) {
  std::vector<std::string>& warnings = solution.warnings;
  if (options.turning.ignore_turns)
    warnings.emplace_back(
        "All turn rules are ignored, as --ignore-turns asks, so the route may not be legal.");
  const Walk walk = solution.route().walk();
  for (const BrokenRestriction& broken : broken_restrictions(network, walk)) {
    warnings.push_back(fmt::format("Step {} breaks a turn restriction: from {} into {}.", broken.leaving + 1,
                                   edge_label(network, walk.arcs[broken.arriving].edge()),
                                   edge_label(network, walk.arcs[broken.leaving].edge())));
  }
}

Solution solution_with(const Setup& setup, Route route) {
  Solution solution;
  solution.u_turns = static_cast<std::uint32_t>(count_u_turns(route.walk()));
  solution.plan = plan_of(std::move(route));
  solution.left_out = setup.left_out;
  solution.left_out_by_barriers = setup.left_out_by_barriers;
  solution.warnings = setup.warnings;
  add_up(setup.weights, solution);
  return solution;
}

void take_bound(double bound, Solution& solution) {
  solution.lower_bound =
      solution.optimal ? solution.cost : std::min(bound, std::nextafter(solution.cost, 0.0));
}

Solution solution_of(const Network& network, const Setup& setup, const BoundedWalk& found) {
  Solution solution = solution_with(setup, covering_route(found.walk, setup.problem.required));
  setup.verify_cost(found.cost, solution.cost, found.walk.arcs.size());
  confirm(found.lower_bound <= found.cost, "the lower bound is above the cost");
  solution.optimal = found.optimal();
  if (!setup.scale.faithful) give_up_proof(network, setup.usable_weights(), solution);
  take_bound(setup.weight_of(found.lower_bound), solution);
  return solution;
}

namespace {

/// Each required edge once, with every turn free.
Solution solve_plainly(Call& call, const Options& options, const TurnRules& rules) {
  const Network& network = call.network;
  const Setup setup = set_up(network, options, weights_at(network, options.alpha), call.workspace,
                             required_edges_of(network));
  Search search{call.progress, options.seed_or_default()};
  if (call.workspace != nullptr) search.joins = &call.workspace->joins;
  search.is_heard = [&] { return call.wants_interim(); };
  search.on_improved = [&](const BoundedWalk& found) {
    call.offer([&] { return solution_of(network, setup, found); });
  };
  BoundedWalk found = shortest_route(setup.problem, search);
  found.walk = legal::with_fewer_u_turns(call, setup, rules, setup.problem.required, std::move(found.walk));
  return solution_of(network, setup, found);
}

}  // namespace

bool is_plain(const Network& network, const TurnRules& rules, const Owed& owed) {
  return !rules.bind(network) && owed == Owed(required_edges_of(network));
}

Solution Problem::solve(Call& call, const Options& options) const {
  const Network& network = call.network;
  const TurnRules rules = options.turning.rules_for(network);
  Owed owed(network, options.both_sides);
  const bool plain = is_plain(network, rules, owed);
  Solution solution = plain ? solve_plainly(call, options, rules)
                            : legal::solve_by_rules(call, options, rules, std::move(owed));
  if (options.euler && !plain)
    solution.warnings.emplace_back(
        "--euler plays no part: neither method knows of turn rules or of several passes.");
  if (options.turning.ignore_turns) warn_of_ignored_turns(network, options, solution);
  return solution;
}

}  // namespace arcwalk::route

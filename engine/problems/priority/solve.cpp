#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "model/numbers.hpp"
#include "model/verify.hpp"
#include "problems/precision.hpp"
#include "problems/priority/problem.hpp"
#include "problems/priority/search/completion.hpp"
#include "problems/priority/search/search.hpp"

namespace arcwalk::priority {
namespace {

/// What has been walked after each of these numbers of steps. Nothing for kNever.
std::vector<std::optional<double>> times_at(std::span<const std::size_t> steps, const ArcWeights& weights,
                                            const Walk& walk) {
  std::vector<double> walked{0};
  Sum time;
  for (const Arc arc : walk.arcs) {
    time += weights[arc.index];
    walked.push_back(time.value());
  }
  std::vector<std::optional<double>> times;
  for (const std::size_t step : steps)
    times.push_back(step == kNever ? std::nullopt : std::optional(tidy(walked[step])));
  return times;
}

void take_arrivals(const route::Setup& setup, const Found& found, Solution& solution) {
  const Walk& walk = found.route.walk;
  const std::vector<std::size_t> steps = first_visits(setup.problem.graph, walk, solution.priority);
  const std::vector<std::optional<double>> times = times_at(steps, setup.weights, walk);
  for (std::size_t rank = 0; rank < steps.size(); ++rank) {
    confirm(times[rank].has_value(), "the walk misses a priority node");
    const double time = times[rank].value_or(0);
    const Cost claimed = found.score.arrivals[rank];
    const Cost bound = found.arrival_bounds[rank];
    setup.verify_cost(claimed, time, steps[rank]);
    confirm(bound <= claimed, "an arrival is before its lower bound");
    solution.arrivals.push_back(time);
    solution.arrival_steps.push_back(static_cast<std::uint32_t>(steps[rank]));
    // A bound holds among the routes that tie in the solver's costs, which need not tie in the weights.
    const double least = bound == claimed ? time : std::min(setup.weight_of(bound), time);
    solution.arrival_bounds.push_back(setup.scale.faithful || steps[rank] == 0 ? least : 0);
  }
}

/// Cuts the walk at each arrival.
std::vector<Stage> legs_of(const Solution& solution, const ArcWeights& weights, std::span<const Arc> arcs) {
  std::vector<std::pair<std::uint32_t, NodeId>> cuts;
  for (std::size_t rank = 0; rank < solution.priority.size(); ++rank)
    cuts.emplace_back(solution.arrival_steps[rank], solution.priority[rank]);
  cuts.emplace_back(static_cast<std::uint32_t>(arcs.size()), kNoNode);
  std::sort(cuts.begin(), cuts.end());
  std::vector<Stage> legs;
  std::uint32_t begin = 0;
  for (const auto& [end, node] : cuts) {
    if (end > begin)
      legs.push_back({node, begin, end, total_weight(weights, arcs.subspan(begin, end - begin))});
    begin = end;
  }
  return legs;
}

void take_objective(const Network& network, const route::Setup& setup, std::span<const double> delays,
                    const Found& found, Solution& solution) {
  const double objective =
      tidy(std::inner_product(delays.begin(), delays.end(), solution.arrivals.begin(), solution.cost));
  // Objectives are compared in floating point.
  if (solution.optimal && !is_finer_than_weights(kObjectiveTolerance * objective, setup.usable_weights()))
    give_up_proof(network, setup.usable_weights(), solution);
  solution.objective = objective;
  solution.objective_bound =
      solution.optimal ? objective : std::min(setup.weight_of(found.objective_bound), objective);
}

Solution solution_of(const Network& network, const route::Setup& setup, const PriorityProblem& problem,
                     const Found& found) {
  Solution solution;
  static_cast<route::Solution&>(solution) = route::solution_of(network, setup, found.route);
  solution.is_shortest = solution.optimal;
  solution.optimal = found.proven && setup.scale.faithful;
  solution.priority = problem.nodes;
  take_arrivals(setup, found, solution);
  solution.legs = legs_of(solution, setup.weights, found.route.walk.arcs);
  solution.plain = {
      total_weight(setup.weights, found.plain.arcs),
      times_at(first_visits(setup.problem.graph, found.plain, problem.nodes), setup.weights, found.plain)};
  if (problem.has_delays()) take_objective(network, setup, problem.delays, found, solution);
  return solution;
}

}  // namespace

std::vector<NodeId> priority_nodes(const Network& network, const Options& options) {
  std::vector<NodeId> nodes;
  for (const std::string& name : options.priority)
    nodes.push_back(node_named(network, name, "priority node"));
  return nodes;
}

route::Setup set_up(const Network& network, const Options& options, Workspace* workspace) {
  route::Setup setup = route::choose_streets(network, options, weights_at(network, options.alpha), workspace);
  const std::vector<NodeId> nodes = priority_nodes(network, options);
  route::Needs needs{.leverage = std::accumulate(options.delay_costs.begin(), options.delay_costs.end(), 1.0),
                     .wanders = !options.delay_costs.empty()};
  if (!off_the_way(setup.problem, nodes).empty()) {
    // The arcs that a plain route has no use for may lead to such a node.
    ScaledCosts all_arcs = route::rough_costs(setup.weights, setup.problem.required);
    setup.problem.costs = std::move(all_arcs.costs);
    setup.scale = static_cast<const Scale&>(all_arcs);
    if (const NodeId node = first_out_of_reach(setup.problem, nodes); node != kNoNode) {
      throw Error(
          ErrorCode::no_solution,
          fmt::format("Priority node {} is unreachable: the route has no way there, or no way on from "
                      "there. Connect it, or take it out of --priority.",
                      in_quotes(network.nodes[node].name)));
    }
    needs.is_solvable = [&](const RouteProblem& light) { return can_pass_all(light, nodes); };
  }
  route::fit_costs(setup.problem, setup.scale, setup.weights, needs);
  return setup;
}

Solution Problem::solve(Call& call, const Options& options) const {
  const route::Setup setup = set_up(call.network, options, call.workspace);
  const PriorityProblem problem{setup.problem, priority_nodes(call.network, options), options.delay_costs};
  const auto offer = [&](const Found& so_far) {
    call.offer([&] { return solution_of(call.network, setup, problem, so_far); });
  };
  const Found found = find_route(problem, options.method.value_or(Method::exact),
                                 {call.progress, options.seed_or_default()}, offer);
  Solution solution = solution_of(call.network, setup, problem, found);
  route::warn_of_ignored_turns(call.network, options, solution);
  return solution;
}

}  // namespace arcwalk::priority

#include "problems/route/steps.hpp"

#include <fmt/core.h>

#include "lesson/words.hpp"
#include "model/numbers.hpp"
#include "problems/route/pairing_steps.hpp"
#include "problems/route/problem.hpp"
#include "problems/route/undirected.hpp"

namespace arcwalk::lesson {
namespace {

/// True when the extra passes are a cheapest pairing of the odd nodes, and nothing more.
bool is_plain_pairing(const SolvedRoute& route, std::span<const Arc> extra) {
  if (!is_symmetric(route.problem)) return false;
  Progress progress;
  Cost least = 0;
  for (const EdgeId edge : cheapest_augmentation(route.problem, progress).extra) {
    least += route.problem.least_cost(edge);
  }
  return total_cost(route.problem.costs, extra) == least;
}

std::string weight_in_words(const SolvedRoute& route, std::span<const Arc> arcs) {
  return quantity(total_weight(route.weights, arcs), route.network.unit);
}

Table pass_table(const SolvedRoute& route, std::span<const Arc> arcs) {
  Table table{"Extra passes", {"Pass", "Weight"}};
  for (const Arc arc : arcs) {
    table.rows.push_back({walk_words(route.network, {route.network.tail(arc), {arc}}),
                          quantity(route.weights[arc.index], route.network.unit)});
  }
  return abridged(std::move(table));
}

void add_balance_step(const SolvedRoute& route, std::span<const Arc> required, std::string_view reason,
                      Steps& steps) {
  const Network& network = route.network;
  std::vector<int> in(network.nodes.size());
  std::vector<int> out(network.nodes.size());
  for (const Arc arc : required) {
    ++in[network.head(arc)];
    ++out[network.tail(arc)];
  }
  const NodeId end = end_of(network, route.walk);
  Step& step =
      steps.add_step(steps.add_line("Give each required edge a direction"), "Direct the required edges",
                     std::string(reason) +
                         ", pairing odd nodes is not enough: these are the directions in which the solver's "
                         "route first takes each edge.");
  Table table{"Arrivals and departures", {"Node", "In", "Out", "Lacks"}};
  for (const NodeId node : nodes_by_name(network)) {
    const int surplus = in[node] - out[node] + (node == route.walk.start ? 1 : 0) - (node == end ? 1 : 0);
    const std::string lack = fmt::format("{} {}", std::abs(surplus), surplus > 0 ? "out" : "in");
    if (surplus != 0) table.marked.push_back(table.rows.size());
    table.rows.push_back({network.nodes[node].name, std::to_string(in[node]), std::to_string(out[node]),
                          surplus == 0 ? "" : lack});
    if (surplus != 0 && !steps.summarised) step.nodes.push_back({Role::current, node, "lacks " + lack});
  }
  step.tables = {abridged(std::move(table))};
  if (steps.summarised) return step.edges.push_back({Role::done, "Required", edges_of(required)});
  for (const Arc arc : required) step.walks.push_back({Role::done, "Required", {network.tail(arc), {arc}}});
}

void add_required_step(const SolvedRoute& route, std::span<const Arc> required, Steps& steps) {
  Step& step = steps.add_step(
      steps.add_line("Take each required edge once"), "Take the required edges",
      fmt::format(
          "They weigh {}, and the cheapest pairing of their odd nodes does not give this route, so the "
          "extra passes are shown as the solver found them.",
          weight_in_words(route, required)));
  step.edges = {{Role::done, "Required", edges_of(required)}};
  mark_ends(route.network, route.walk, step);
}

void add_searched_step(const SolvedRoute& route, const SortedPasses& passes, Steps& steps) {
  const std::size_t line = steps.add_line("Add passes until all can be walked in one go");
  if (passes.extra.empty()) {
    steps.add_step(line, "Add nothing", "The required edges already link up into one walk.").edges = {
        {Role::done, "Required", edges_of(passes.required)}};
    return;
  }
  Step& step = steps.add_step(line, "Add extra passes of weight " + weight_in_words(route, passes.extra),
                              "With them everything hangs together, and every node on the way can be left as "
                              "often as it is entered.");
  step.tables = {pass_table(route, passes.extra)};
  step.edges = {{Role::done, "Required", edges_of(passes.required)},
                {Role::extra, "Extra pass", edges_of(passes.extra)}};
}

void add_sum_step(const SolvedRoute& route, const SortedPasses& passes, double turn_cost, Steps& steps) {
  const double weight = tidy(total_weight(route.weights, route.walk.arcs) + turn_cost);
  const std::string total = quantity(weight, route.network.unit);
  const std::string turns =
      turn_cost > 0 ? ", the turns cost " + quantity(turn_cost, route.network.unit) : "";
  const std::string verdict = weight <= route.lower_bound
                                  ? "no route weighs less"
                                  : "the solver has shown only that no route is below " +
                                        quantity(route.lower_bound, route.network.unit);
  Step& step = steps.add_step(steps.add_line("Add up the route"), "The route weighs " + total,
                              fmt::format("The required edges weigh {} and the extra passes {}{}, and {}.",
                                          weight_in_words(route, passes.required),
                                          weight_in_words(route, passes.extra), turns, verdict));
  step.tables = {{"Route", {"Nodes", "Weight"}, {{walk_words(route.network, route.walk), total}}}};
  mark_route(route.network, Role::done, "Route", route.walk, step);
  step.edges.push_back({Role::extra, "Extra pass", edges_of(passes.extra)});
  mark_ends(route.network, route.walk, step);
}

}  // namespace

SortedPasses sorted_passes(const SolvedRoute& route) {
  std::vector<bool> owed = route.problem.required;
  SortedPasses passes;
  for (const Arc arc : route.walk.arcs) {
    (owed[arc.edge()] ? passes.required : passes.extra).push_back(arc);
    owed[arc.edge()] = false;
  }
  return passes;
}

Passes add_augmentation_steps(const SolvedRoute& route, Steps& steps) {
  const SortedPasses passes = sorted_passes(route);
  if (is_plain_pairing(route, passes.extra)) {
    add_pairing_steps(route, passes, steps);
    return Passes::either_way;
  }
  const bool symmetric = is_symmetric(route.problem);
  if (symmetric) {
    add_required_step(route, passes.required, steps);
  } else {
    add_balance_step(route, passes.required, "With one-way edges or weights that differ by direction", steps);
  }
  add_searched_step(route, passes, steps);
  return symmetric ? Passes::either_way : Passes::as_directed;
}

void add_total_step(const SolvedRoute& route, Steps& steps) {
  add_sum_step(route, sorted_passes(route), 0, steps);
}

}  // namespace arcwalk::lesson

namespace arcwalk::route {
namespace {

lesson::Table priced_turns(const Network& network, const TurnRules& rules, const Walk& walk) {
  const TurnPrices prices(network, rules);
  lesson::Table table{"Turns that cost something", {"Turn", "Cost"}};
  for (std::size_t i = 1; i < walk.arcs.size(); ++i) {
    const Walk turn{network.tail(walk.arcs[i - 1]), {walk.arcs[i - 1], walk.arcs[i]}};
    if (const double price = prices(turn.arcs[0], turn.arcs[1]); price > 0)
      table.rows.push_back({lesson::walk_words(network, turn), quantity(price, network.unit)});
  }
  return lesson::abridged(std::move(table));
}

/// Pairing odd nodes explains no route that keeps turn rules or owes an edge several passes.
lesson::Steps ruled_steps(const Network& network, const Options& options, const TurnRules& rules,
                          const Solution& solution) {
  using namespace lesson;
  const ArcWeights weights = weights_at(network, options.alpha);
  const RouteProblem unused;
  const SolvedRoute solved{
      network, unused, weights, options.alpha, solution.route().walk(), solution.lower_bound};
  SortedPasses passes;
  for (const arcwalk::Step step : solution.route().steps)
    (step.serves ? passes.required : passes.extra).push_back(step.arc);
  Steps working{"The postman's route", {}, {}, is_too_large_for_steps(network)};
  add_weights_step(network, weights, options.alpha, working);
  add_balance_step(solved, passes.required,
                   rules.bind(network) ? "With rules on turning" : "With several passes of an edge owed",
                   working);
  add_searched_step(solved, passes, working);
  if (rules.bind(network)) {
    lesson::Step& turns = working.add_step(working.add_line("Join the passes by legal turns"),
                                           "The turns cost " + quantity(solution.turn_cost, network.unit),
                                           "At each node, every arrival is paired with a departure that the "
                                           "rules allow, so that all form one walk.");
    if (solution.turn_cost > 0) turns.tables = {priced_turns(network, rules, solved.walk)};
    mark_route(network, Role::done, "Route", solved.walk, turns);
  }
  add_sum_step(solved, passes, solution.turn_cost, working);
  show_weights(network, weights, working);
  return working;
}

}  // namespace

lesson::Steps Problem::steps(const Network& network, const Options& options, const Solution& solution) const {
  using namespace lesson;
  const TurnRules rules = options.turning.rules_for(network);
  if (!is_plain(network, rules, Owed(network, options.both_sides)))
    return ruled_steps(network, options, rules, solution);
  const Setup setup = set_up(network, options, weights_at(network, options.alpha));
  const SolvedRoute solved{network,       setup.problem,           setup.weights,
                           options.alpha, solution.route().walk(), solution.lower_bound};
  Steps working{"The postman's route", {}, {}, is_too_large_for_steps(network)};
  add_weights_step(network, solved.weights, solved.alpha, working);
  const Passes direction = add_augmentation_steps(solved, working);
  const MarkedEdges extra{Role::extra, "Extra pass", edges_of(sorted_passes(solved).extra)};
  add_euler_steps(network, solved.walk, direction, options.euler.value_or(EulerMethod::fleury), extra,
                  working);
  add_total_step(solved, working);
  show_weights(network, solved.weights, working);
  return working;
}

}  // namespace arcwalk::route

#include <fmt/core.h>

#include <algorithm>

#include "model/numbers.hpp"
#include "problems/route/problem.hpp"

namespace arcwalk::route {
namespace {

std::string headline(const Network& network, std::optional<double> alpha, const Solution& solution,
                     bool is_shortest) {
  const Unit unit = network.unit;
  const std::string amount = in_words_and_digits(solution.cost, unit);
  const std::string subject = is_shortest ? "shortest route" : "best route found";
  const bool is_a_length = unit == Unit::metres && solution.turn_cost == 0;
  const std::string predicate = unit == Unit::seconds ? "takes " + amount
                                : is_a_length         ? "is " + amount + " long"
                                                      : "costs " + amount;
  if (!has_uncertain_weights(network)) return fmt::format("The {} {}.", subject, predicate);
  if (!alpha) return fmt::format("At expected weights, the {} {}.", subject, predicate);
  return fmt::format("At α = {}, the {} {}.", short_number(*alpha), subject, predicate);
}

std::string course(const Network& network, const Solution& solution) {
  const Route& route = solution.route();
  const NodeId end = route.end(network);
  const std::string start = junction_in_words(network, route.start);
  const std::string ends = end == route.start
                               ? "starts and ends at " + start
                               : "goes from " + start + " to " + junction_in_words(network, end);
  const std::size_t served = route.serving_steps().size();
  const std::size_t extra = route.steps.size() - served;
  std::vector<bool> is_served(network.edges.size());
  for (const Step step : route.steps) is_served[step.edge()] = is_served[step.edge()] || step.serves;
  const auto edges = static_cast<std::size_t>(std::count(is_served.begin(), is_served.end(), true));
  const std::string covered = count_of(edges, network.is_map ? "street" : "edge") +
                              (served == edges ? "" : fmt::format(" in {} passes", served));
  if (extra == 0) return fmt::format("It {} and covers {} with no repeats.", ends, covered);
  return fmt::format("It {} and covers {} ({}), with {} extra {} ({}).", ends, covered,
                     quantity(solution.required_length, network.unit), extra, extra == 1 ? "pass" : "passes",
                     quantity(solution.repeated_length, network.unit));
}

std::string cost_of_rules(const Network& network, const Solution& solution, const Unruled& unruled) {
  const double more = tidy(solution.required_length + solution.repeated_length) - unruled.cost;
  const std::string_view streets = solution.left_out_by_turns.empty() ? "" : ", over the same streets";
  const std::string_view subject = solution.turn_cost > 0 ? "Its turns apart, it is" : "It is";
  if (more <= 1e-9 * solution.cost)
    return fmt::format("{} no longer than with no turn rules{}.", subject, streets);
  return fmt::format("{} {}{} longer than with no turn rules{}.", subject,
                     solution.optimal && unruled.optimal ? "" : "about ", quantity(tidy(more), network.unit),
                     streets);
}

std::string u_turns_in_words(const Network& network, const Solution& solution) {
  const std::string made = "It makes " + count_of(solution.u_turns, "U-turn");
  const std::size_t by_choice = count_u_turns_off_dead_ends(network, solution.route().walk());
  if (solution.u_turns == 0) return made + ".";
  if (by_choice == 0) return made + (solution.u_turns == 1 ? ", at a dead end." : ", all at dead ends.");
  if (by_choice == solution.u_turns)
    return made + (by_choice == 1 ? ", away from a dead end." : ", none at a dead end.");
  return fmt::format("{}, {} of them away from dead ends.", made, by_choice);
}

std::string turns_in_words(const Network& network, const Options& options, const Solution& solution) {
  std::string sentence = "Its turns make up " + quantity(solution.turn_cost, network.unit) + " of the total.";
  const TurnOptions& turning = options.turning;
  if (turning.turn_costs.empty() || turning.u_turn_cost() || solution.u_turns == 0) return sentence;
  const bool keeps_left = turning.keeps_left(network);
  return sentence + fmt::format(" Traffic keeps {}, so a U-turn counts as a {} turn.",
                                keeps_left ? "left" : "right", keeps_left ? "right" : "left");
}

}  // namespace

std::string junction_in_words(const Network& network, NodeId node) {
  const std::string& name = network.nodes[node].name;
  if (!network.is_map) return name;
  const auto street = std::find_if(network.edges.begin(), network.edges.end(), [&](const Edge& edge) {
    return (edge.from == node || edge.to == node) && !edge.details().name.empty();
  });
  return "junction " + name + (street == network.edges.end() ? "" : " on " + street->details().name);
}

std::vector<std::string> route_in_words(const Network& network, const CoverOptions& options,
                                        const Solution& solution, bool is_shortest) {
  std::vector<std::string> sentences{headline(network, options.alpha, solution, is_shortest),
                                     course(network, solution)};
  if (!is_shortest) {
    sentences.push_back(
        fmt::format("No route is below {}, so this one is within {}% of the optimum.",
                    quantity(solution.lower_bound, network.unit),
                    short_number(100 * (solution.cost - solution.lower_bound) / solution.cost, 2)));
  }
  if (solution.unruled) sentences.push_back(cost_of_rules(network, solution, *solution.unruled));
  if (network.is_map || solution.unruled) sentences.push_back(u_turns_in_words(network, solution));
  return sentences;
}

std::vector<std::string> Problem::report(const Network& network, const Options& options,
                                         const Solution& solution) const {
  std::vector<std::string> sentences = route_in_words(network, options, solution, solution.optimal);
  if (solution.turn_cost > 0)
    sentences.insert(sentences.begin() + 2, turns_in_words(network, options, solution));
  return sentences;
}

}  // namespace arcwalk::route

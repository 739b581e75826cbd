#include <fmt/core.h>

#include <algorithm>

#include "io/amounts.hpp"
#include "problems/fleet/problem.hpp"
#include "problems/fleet/terms.hpp"
#include "problems/fleet/words.hpp"
#include "problems/route/problem.hpp"

namespace arcwalk::fleet {
namespace {

std::string headline(const Network& network, const Options& options, const Solution& solution,
                     bool is_uncertain) {
  const std::size_t used = solution.vehicles_used();
  const std::string total = in_words_and_digits(solution.cost, network.unit);
  const std::string longest = quantity(solution.longest, network.unit);
  const std::string routes = count_of(used, "route");
  std::string sentence =
      used == 0         ? "there is nothing to serve, so the cost is 0."
      : used == 1       ? fmt::format("one route serves the streets, and comes to {}.", total)
      : options.balance ? fmt::format("the longest of {} comes to {}, and all to {}.", routes, longest, total)
                        : fmt::format("{} serve the streets, and come to {} in all.", routes, total);
  if (is_uncertain)
    return (options.alpha ? "At α = " + short_number(*options.alpha) + ", " : "At expected values, ") +
           sentence;
  if (sentence[0] >= 'a') sentence[0] = static_cast<char>(sentence[0] - 'a' + 'A');
  return sentence;
}

std::string course(const Network& network, const Solution& solution) {
  double serving = 0;
  double shortest = solution.longest;
  for (std::size_t index = 0; index < solution.figures.size(); ++index) {
    serving += solution.figures[index].service_cost;
    if (!solution.plan.routes[index].steps.empty())
      shortest = std::min(shortest, solution.figures[index].cost);
  }
  const bool is_alone = solution.vehicles_used() == 1;
  std::string sentence = fmt::format(
      "{} at {}. Serving makes up {} of the total.", is_alone ? "It starts and ends" : "Each starts and ends",
      route::junction_in_words(network, solution.depot), quantity(serving, network.unit));
  if (is_alone) return sentence;
  const std::string low = quantity(shortest, network.unit);
  const std::string high = in_words_and_digits(solution.longest, network.unit);
  return sentence + (high.starts_with(low + " (") || high == low
                         ? fmt::format(" Each route comes to {}.", high)
                         : fmt::format(" The shortest route comes to {}, and the longest to {}.", low, high));
}

std::string trips_in_words(const Options& options, const Solution& solution) {
  std::size_t calls = 0;
  for (const Figures& figures : solution.figures) calls += figures.refills.size();
  if (calls == 0) return "No vehicle needs to refill.";
  return fmt::format("The plan has {} at {}.", count_of(calls, "call"),
                     options.tips ? "a tip" : "a refill node");
}

std::string classes_in_words(const Network& network, const Options& options, const Solution& solution) {
  constexpr std::size_t kMostListed = 6;
  std::vector<std::string> parts;
  for (const Clearance& one :
       std::span(solution.classes).first(std::min(solution.classes.size(), kMostListed))) {
    parts.push_back(fmt::format("{}{} after {}", class_name(options, one.priority),
                                parts.empty() ? (options.classes == "road" ? " are clear" : " is clear") : "",
                                quantity(one.clear, network.unit)));
  }
  return "If all leave together, " + list_of(parts, solution.classes.size()) + ".";
}

std::string belief_in_words(const Options& options, const Solution& solution) {
  double least = 1;
  for (const Figures& figures : solution.figures) least = std::min(least, figures.belief);
  const std::string_view limits = !options.shift             ? "capacity"
                                  : options.capacity.empty() ? "shift"
                                                             : "capacity and shift";
  if (least == 1) return fmt::format("Every route keeps its {} whatever happens.", limits);
  return fmt::format("Every route keeps its {} with a belief of {} or more.{}", limits, belief_text(least),
                     options.alpha ? "" : " To ask for more, plan at a belief α.");
}

std::string bound_in_words(const Network& network, const Options& options, const Solution& solution) {
  const double own = options.balance ? solution.longest : solution.cost;
  if (options.balance && solution.lower_bound == own)
    return "No plan has a shorter longest route. The total is not proven to be the least.";
  const std::string bound = fmt::format("No plan{} is below {}", options.balance ? "'s longest route" : "",
                                        quantity(solution.lower_bound, network.unit));
  if (solution.lower_bound == 0) return bound + ".";
  return fmt::format("{}, so this one is at most {}% above the optimum.", bound,
                     short_number(100 * (own / solution.lower_bound - 1), 2));
}

}  // namespace

std::vector<std::string> Problem::report(const Network& network, const Options& options,
                                         const Solution& solution) const {
  const bool is_uncertain = terms_of(network, options).is_uncertain(network);
  std::vector<std::string> sentences{headline(network, options, solution, is_uncertain)};
  const std::size_t used = solution.vehicles_used();
  if (used == 0) return sentences;
  sentences.push_back(course(network, solution));
  if (!options.capacity.empty() && !io::AmountColumns(network).demand)
    sentences.push_back(fmt::format("With no column \"demand\", a street's demand is its {}.",
                                    network.unit == Unit::metres ? "length in metres" : "weight"));
  if (!options.refill.empty()) sentences.push_back(trips_in_words(options, solution));
  if (!solution.classes.empty()) sentences.push_back(classes_in_words(network, options, solution));
  if (is_uncertain && (options.shift || !options.capacity.empty()))
    sentences.push_back(belief_in_words(options, solution));
  if (options.heuristic)
    sentences.push_back(fmt::format("This is the plan of {}.", options.heuristic == Heuristic::scanning
                                                                   ? "path scanning"
                                                                   : "Ulusoy's split"));
  if (!solution.optimal) sentences.push_back(bound_in_words(network, options, solution));
  if (const std::size_t idle = options.most_vehicles().value_or(used) - used; idle > 0) {
    sentences.push_back(fmt::format(
        "{} {} at home{}.", count_of(idle, "vehicle"), idle == 1 ? "stays" : "stay",
        options.balance ? "" : ", as the total is what counts. For equal shares, balance the routes"));
  }
  return sentences;
}

std::vector<std::string> Solution::routes_in_words(const Network& network) const {
  std::vector<std::string> lines;
  for (std::size_t index = 0; index < figures.size(); ++index) {
    const Route& route = plan.routes[index];
    lines.push_back(vehicle_name(index) + ": " + figures_in_words(route, figures[index], unit));
    if (route.steps.empty() || route.steps.size() > kMostStepsInWords) continue;
    std::string& line = lines.emplace_back("  " + network.nodes[route.start].name);
    const std::vector<std::uint32_t>& refills = figures[index].refills;
    for (std::uint32_t place = 0; place < route.steps.size(); ++place) {
      line += (route.steps[place].serves ? " ⇒ " : " → ") +
              network.nodes[network.head(route.steps[place].arc)].name;
      if (std::binary_search(refills.begin(), refills.end(), place + 1)) line += " (refill)";
    }
  }
  if (lines.size() > figures.size()) lines.emplace_back("⇒ serves a street, and → only passes it.");
  return lines;
}

}  // namespace arcwalk::fleet

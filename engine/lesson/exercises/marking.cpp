#include "lesson/exercises/marking.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "graph/disjoint_sets.hpp"
#include "lesson/exercises/measure.hpp"
#include "lesson/steps/words.hpp"
#include "postman/undirected.hpp"

namespace arcwalk::lesson {
namespace {

using Arcs = std::span<const Arc>;

/// As `rounding_rule` has it.
bool is_close_enough(double given, double exact) {
  const double third_digit = exact == 0 ? 0 : std::pow(10.0, std::floor(std::log10(std::abs(exact))) - 2);
  return agree(given, exact) || std::abs(given - exact) <= std::min(0.01, third_digit) * 0.500001;
}

Remark longer_route(const Exercise& exercise, Arcs arcs, const std::string& excess) {
  const Streets streets(exercise);
  const char* advice = !streets.is_textbook()                  ? "look at what you repeat"
                       : odd_nodes(streets.problem).size() > 2 ? "look at your pairing"
                                                               : "you can repeat less";
  const std::vector<EdgeId> repeated = repeated_edges(exercise, arcs);
  std::string text = fmt::format("Valid, but {}: {}.", excess, advice);
  if (!repeated.empty())
    text += " Your extra passes are along " + edge_labels(exercise.network, repeated) + ".";
  return {text, repeated};
}

/// Points at the first node that the path reaches late.
Remark longer_path(const Exercise& exercise, Arcs arcs, const std::string& amount) {
  const Streets streets(exercise);
  const ArcWeights weights = plain_weights(exercise);
  std::size_t steps = 1;
  const auto reached = [&] { return exercise.network.head(arcs[steps - 1]); };
  while (steps < arcs.size() &&
         agree(total_weight(weights, arcs.first(steps)), streets.distance(exercise.start, reached())))
    ++steps;
  return {
      fmt::format("Valid, but {} longer: there is a shorter way to {}.", amount, exercise.name_of(reached())),
      edges_of(arcs.first(steps))};
}

/// Points at an edge whose ends cheaper edges connect, which is in no minimal tree.
Remark dearer_tree(const Exercise& exercise, Arcs arcs, const std::string& amount) {
  const Network& network = exercise.network;
  const Streets streets(exercise);
  const auto is_needless = [&](Arc arc) {
    DisjointSets parts(network.nodes.size());
    for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
      if (streets.problem.least_cost(edge) < streets.problem.cost(arc))
        parts.unite(network.edges[edge].from, network.edges[edge].to);
    }
    return parts.find(network.tail(arc)) == parts.find(network.head(arc));
  };
  const EdgeId edge = std::find_if(arcs.begin(), arcs.end() - 1, is_needless)->edge();
  return {
      fmt::format("Valid, but {} dearer: a cheaper edge can replace {}.", amount, edge_label(network, edge)),
      {edge}};
}

Remark advice_on(const Exercise& exercise, const Solution& solution, Arcs arcs, Shortfall shortfall) {
  const std::string amount = short_number(shortfall.amount, 3);
  switch (exercise.kind) {
    case Kind::sweep:
      if (shortfall.place > 0)
        return {"Valid, and shortest at α = 0, but another route stays shortest for longer."};
      return longer_route(exercise, arcs, amount + " longer at α = 0");
    case Kind::priority:
      if (!exercise.delay_costs.empty())
        return {fmt::format(
            "Valid, but its total is {} too high: weigh each detour against the wait that it saves.",
            amount)};
      if (shortfall.place == 0) break;
      return {
          fmt::format("A shortest route, but it reaches {} later than it could, by {}: walk the same streets "
                      "in another order, or repeat others of the same length.",
                      exercise.name_of(exercise.priority[shortfall.place - 1]), amount)};
    case Kind::apriori:
      if (shortfall.place == 0)
        return {fmt::format(
            "Valid, but a full day is {} longer than it need be: follow a shortest postman route.", amount)};
      return {fmt::format("Valid, but on average {} longer than the best: try another order.", amount)};
    case Kind::tree:
      return dearer_tree(exercise, arcs, amount);
    case Kind::path:
      return longer_path(exercise, arcs, amount);
    case Kind::reliable:
      return {fmt::format("Valid, but another route is more reliable, by {}. Yours comes to {}.", amount,
                          short_number(-merit_of(exercise, solution, arcs).front(), 3))};
    default:
      break;
  }
  return longer_route(exercise, arcs, amount + " longer");
}

/// `own` is the value that goes with the student's arcs, if these are valid.
std::string wrong_value(const Exercise& exercise, std::optional<double> given, double exact,
                        std::optional<double> own) {
  if (!given) return "not given";
  const std::string number = short_number(*given);
  if (own && is_close_enough(*given, *own))
    return fmt::format("{} is right for your {}, but not for the best one", number,
                       info_of(exercise.kind).noun);
  return number + (*given > exact ? " is too high" : " is too low");
}

}  // namespace

std::size_t Verdict::score() const {
  return (valid ? 1 : 0) + (best ? 1 : 0) +
         static_cast<std::size_t>(std::count(values.begin(), values.end(), true));
}

std::string Verdict::feedback() const {
  std::vector<std::string> texts;
  for (const Remark& remark : remarks) texts.push_back(remark.text);
  return texts.empty() ? "Correct." : joined(texts, " ");
}

std::string_view rounding_rule(const Exercise& exercise) {
  const auto is_whole = [](double value) { return value == std::floor(value); };
  const ArcWeights weights = plain_weights(exercise);
  const bool only_adds =
      exercise.kind != Kind::sweep && exercise.kind != Kind::apriori && exercise.kind != Kind::reliable;
  if (only_adds && std::all_of(weights.begin(), weights.end(), is_whole) &&
      std::all_of(exercise.delay_costs.begin(), exercise.delay_costs.end(), is_whole))
    return {};
  return "Where you round, keep two decimals, or below 1 three significant digits.";
}

Verdict mark(const Exercise& exercise, const Solution& solution, const Response& response) {
  Verdict verdict;
  verdict.remarks = faults_of(exercise, response.arcs);
  verdict.valid = verdict.remarks.empty();
  std::vector<double> own;
  if (verdict.valid) {
    own = values_of(exercise, solution, response.arcs);
    const std::optional<Shortfall> shortfall = shortfall_of(exercise, solution, response.arcs);
    verdict.best = !shortfall;
    if (shortfall) verdict.remarks.push_back(advice_on(exercise, solution, response.arcs, *shortfall));
  }
  const std::vector<double> exact = verdict.best ? own : values_of(exercise, solution, solution.arcs);
  const std::vector<Question> questions = questions_of(exercise);
  for (std::size_t place = 0; place < questions.size(); ++place) {
    const std::optional<double> given =
        place < response.values.size() ? response.values[place] : std::nullopt;
    verdict.values.push_back(given && is_close_enough(*given, exact[place]));
    if (verdict.values.back()) continue;
    verdict.remarks.push_back({fmt::format(
        "{}: {}.", questions[place].label,
        wrong_value(exercise, given, exact[place], own.empty() ? std::nullopt : std::optional(own[place])))});
  }
  return verdict;
}

}  // namespace arcwalk::lesson

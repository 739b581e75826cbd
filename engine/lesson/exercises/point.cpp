// Finds where the obvious method goes wrong on an exercise.

#include <fmt/core.h>

#include <algorithm>

#include "lesson/exercises/hints.hpp"
#include "lesson/exercises/measure.hpp"
#include "postman/undirected.hpp"

namespace arcwalk::lesson {
namespace {

struct Pair {
  NodeId first = 0;
  NodeId second = 0;
  double distance = 0;
};

/// Nothing when two pairs tie.
std::optional<Pair> closest_pair(const Streets& streets, std::span<const NodeId> nodes) {
  std::vector<Pair> pairs;
  for (const NodeId first : nodes) {
    for (const NodeId second : nodes) {
      if (first < second) pairs.push_back({first, second, streets.distance(first, second)});
    }
  }
  std::sort(pairs.begin(), pairs.end(), [](const Pair& a, const Pair& b) { return a.distance < b.distance; });
  if (pairs.size() > 1 && agree(pairs[0].distance, pairs[1].distance)) return std::nullopt;
  return pairs.front();
}

std::string greedy_pairing_fails(const Exercise& exercise, const Solution& solution, const Streets& streets) {
  std::vector<NodeId> odd = odd_nodes(streets.problem);
  std::vector<std::string> pairs;
  double greedy = 0;
  while (!odd.empty()) {
    const std::optional<Pair> pair = closest_pair(streets, odd);
    if (!pair) return {};
    pairs.push_back(exercise.name_of(pair->first) + " with " + exercise.name_of(pair->second));
    greedy += pair->distance;
    std::erase_if(odd, [&](NodeId node) { return node == pair->first || node == pair->second; });
  }
  Cost extra = total_cost(streets.problem.costs, solution.arcs);
  for (EdgeId edge = 0; edge < streets.problem.required.size(); ++edge) {
    if (streets.problem.required[edge]) extra -= streets.problem.least_cost(edge);
  }
  const double best = static_cast<double>(extra) * streets.unit;
  if (agree(greedy, best)) return {};
  return fmt::format(
      "The greedy pairing fails. Taking the closest odd nodes first pairs {}, and adds {}. The best pairing "
      "adds {}.",
      list_of(pairs), short_number(greedy), short_number(best));
}

std::string route_point(const Exercise& exercise, const Solution& solution) {
  const Streets streets(exercise);
  if (streets.is_textbook()) return greedy_pairing_fails(exercise, solution, streets);
  const std::vector<std::uint32_t> passes = passes_of(exercise.network, {0, solution.arcs});
  const auto most = std::max_element(passes.begin(), passes.end());
  if (*most < 3) return {};
  return fmt::format("Where direction matters, twice may not be enough: this route passes {} {} times.",
                     edge_label(exercise.network, static_cast<EdgeId>(most - passes.begin())), *most);
}

std::string priority_point(const Exercise& exercise, const Solution& solution) {
  const double length = total_weight(plain_weights(exercise), solution.arcs);
  if (solution.naive && !agree(length, *solution.naive))
    return fmt::format("A detour pays: the best route is {} longer than the shortest.",
                       short_number(length - *solution.naive));
  const Streets streets(exercise);
  const std::vector<double> arrivals = arrivals_of(exercise, solution.arcs);
  NodeId from = exercise.network.tail(solution.arcs.front());
  double left_at = 0;
  for (std::size_t rank = 0; rank < arrivals.size() && arrivals[rank] >= left_at; ++rank) {
    const NodeId to = exercise.priority[rank];
    const double direct = left_at + streets.distance(from, to);
    if (!agree(direct, arrivals[rank])) {
      return fmt::format(
          "The direct way from {} would reach {} at {}, but would make the route longer. The best arrival is "
          "{}.",
          exercise.name_of(from), exercise.name_of(to), short_number(direct), short_number(arrivals[rank]));
    }
    from = to;
    left_at = arrivals[rank];
  }
  return {};
}

/// The exercise with each weight replaced by one number.
template <class Measure>
Exercise simplified(Exercise exercise, Measure measure) {
  for (Edge& edge : exercise.network.edges) {
    if (edge.service == Service::closed) continue;
    edge.weight = Weight::crisp(measure(edge.weight));
    if (const auto& back = edge.details().reverse_weight)
      edge.edit_details().reverse_weight = Weight::crisp(measure(*back));
  }
  return exercise;
}

/// Says how much worse the answer to a simpler question is, where neither answer would do for the other.
std::string misleads(const Exercise& exercise, const Solution& solution, const Exercise& simpler,
                     const Solver& solve, std::string_view lesson) {
  const Solution rival = solve(simpler);
  const std::optional<Shortfall> loss = shortfall_of(exercise, solution, rival.arcs);
  if (!loss || !shortfall_of(simpler, rival, solution.arcs)) return {};
  return fmt::format("{} is worse here by {}.", lesson, short_number(loss->amount, 3));
}

std::string alpha_point(const Exercise& exercise, const Solution& solution, const Solver& solve) {
  const Exercise at_median = simplified(exercise, [](const Weight& weight) { return weight.inverse(0.5); });
  return misleads(exercise, solution, at_median, solve,
                  "The route changes with α. The one that is shortest at α = 0.5");
}

std::string reliable_point(const Exercise& exercise, const Solution& solution, const Solver& solve) {
  if (solution.naive) {
    return fmt::format(
        "Keeping only the best midpoint at each node fails: that ends with {}, and the best route has {}.",
        short_number(*solution.naive, 3),
        short_number(-merit_of(exercise, solution, solution.arcs).front(), 3));
  }
  Exercise by_count = simplified(exercise, [](const Weight&) { return 1.0; });
  by_count.kind = Kind::path;
  by_count.strongest = false;
  return misleads(exercise, solution, by_count, solve,
                  "The long way round is safer. A route with the fewest edges");
}

}  // namespace

std::string point_of(const Exercise& exercise, const Solution& solution, const Solver& solve) {
  switch (exercise.kind) {
    case Kind::route:
      return route_point(exercise, solution);
    case Kind::alpha:
      return alpha_point(exercise, solution, solve);
    case Kind::sweep:
      return fmt::format("No one route is shortest at every α: the first gives way at α = {}.",
                         short_number(solution.stretches.back().alpha.high, 3));
    case Kind::priority:
      return priority_point(exercise, solution);
    case Kind::apriori: {
      const double best = merit_of(exercise, solution, solution.arcs).back();
      if (!solution.naive || *solution.naive - best < 0.05) return {};
      return fmt::format("The order matters. Another shortest postman route averages {}, against {}.",
                         short_number(*solution.naive, 2), short_number(best, 2));
    }
    case Kind::reliable:
      return reliable_point(exercise, solution, solve);
    default:
      return misleads(exercise, solution,
                      simplified(exercise, [](const Weight& weight) { return weight.inverse(0); }), solve,
                      fmt::format("Hoping for the best misleads. The {} with the least lower bound",
                                  info_of(exercise.kind).noun));
  }
}

}  // namespace arcwalk::lesson

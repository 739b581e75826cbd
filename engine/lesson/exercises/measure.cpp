#include "lesson/exercises/measure.hpp"

#include <algorithm>

#include "graph/shortest_paths.hpp"
#include "interval/bounds.hpp"
#include "model/numbers.hpp"
#include "postman/apriori/evaluate.hpp"
#include "postman/priority/problem.hpp"

namespace arcwalk::lesson {
namespace {

ArcBounds bounds_of(const Exercise& exercise) {
  return exercise.kind == Kind::reliable ? reliability_bounds(exercise.network)
                                         : weight_bounds(exercise.network);
}

Interval interval_of(const Exercise& exercise, std::span<const Arc> arcs) {
  const Combine how = exercise.kind != Kind::reliable ? Combine::sum
                      : exercise.strongest            ? Combine::least
                                                      : Combine::product;
  return combined(how, bounds_of(exercise), arcs);
}

ArcWeights weights_above(const Network& network, double alpha) {
  return measure_arcs(network, [&](const Weight& weight) { return weight.inverse_above(alpha); });
}

std::vector<double> sweep_merit(const Network& network, const Solution& solution, std::span<const Arc> arcs) {
  std::vector<double> merit;
  for (const Stretch& stretch : solution.stretches) {
    merit.push_back(total_weight(weights_above(network, stretch.alpha.low), arcs));
    merit.push_back(total_weight(
        measure_arcs(network, [&](const Weight& weight) { return weight.inverse(stretch.alpha.high); }),
        arcs));
  }
  return merit;
}

std::vector<double> priority_merit(const Exercise& exercise, std::span<const Arc> arcs) {
  std::vector<double> merit = arrivals_of(exercise, arcs);
  double total = total_weight(plain_weights(exercise), arcs);
  if (exercise.delay_costs.empty()) {
    merit.insert(merit.begin(), total);
    return merit;
  }
  for (std::size_t rank = 0; rank < merit.size(); ++rank) total += exercise.delay_costs[rank] * merit[rank];
  return {tidy(total)};
}

std::vector<double> tour_merit(const Exercise& exercise, std::span<const Arc> arcs) {
  const Streets streets(exercise);
  std::vector<double> chances;
  for (const Edge& edge : exercise.network.edges)
    chances.push_back(exercise.p.value_or(edge.details().chance.value_or(1)));
  Progress progress;
  const apriori::Distances distances(streets.problem, progress);
  const apriori::TourProblem problem{streets.problem, distances, apriori::required_edges(streets.problem),
                                     apriori::independent_demand(std::move(chances), arcs.size())};
  const apriori::Evaluation value = apriori::evaluate(problem, {arcs.begin(), arcs.end()}, progress);
  return {exercise.free ? 0 : static_cast<double>(value.full_day) * streets.unit,
          value.expected * streets.unit};
}

}  // namespace

bool agree(double a, double b) { return std::abs(a - b) <= 1e-9 * std::max(std::abs(a), std::abs(b)); }

ArcWeights plain_weights(const Exercise& exercise) {
  if (exercise.kind == Kind::sweep) return weights_above(exercise.network, 0);
  if (exercise.covers_edges()) return weights_at(exercise.network, exercise.alpha);
  const ArcBounds bounds = bounds_of(exercise);
  ArcWeights weights = bounds.low;
  for (Arc arc{0}; arc.index < weights.size(); ++arc.index) {
    if (!bounds.passable(arc)) continue;
    weights[arc.index] =
        exercise.kind == Kind::reliable ? 1 - bounds[arc].midpoint() : bounds[arc].midpoint();
  }
  return weights;
}

Streets::Streets(const Exercise& exercise) {
  ScaledCosts scaled = scale_to_costs(plain_weights(exercise));
  unit = scaled.unit;
  problem = route_problem(exercise.network, std::move(scaled.costs), {exercise.start, exercise.end});
}

double Streets::distance(NodeId from, NodeId to) const {
  ShortestPaths paths(problem.graph, problem.costs);
  paths.run(from, to);
  return tidy(static_cast<double>(paths.distance(to)) * unit);
}

bool Streets::is_textbook() const {
  return priority::is_classic(problem) && problem.start != kNoNode && problem.end != kNoNode;
}

std::vector<double> arrivals_of(const Exercise& exercise, std::span<const Arc> walk) {
  const ArcWeights weights = plain_weights(exercise);
  const Walk whole{exercise.network.tail(walk.front()), {walk.begin(), walk.end()}};
  std::vector<double> arrivals;
  for (const std::size_t steps : priority::first_visits(Graph(exercise.network), whole, exercise.priority))
    arrivals.push_back(total_weight(weights, walk.first(steps)));
  return arrivals;
}

std::vector<EdgeId> repeated_edges(const Exercise& exercise, std::span<const Arc> walk) {
  const std::vector<std::uint32_t> passes = passes_of(exercise.network, {0, {walk.begin(), walk.end()}});
  std::vector<EdgeId> edges;
  for (EdgeId edge = 0; edge < passes.size(); ++edge) {
    if (passes[edge] > (exercise.network.edges[edge].service == Service::required ? 1U : 0U))
      edges.push_back(edge);
  }
  return edges;
}

std::vector<double> merit_of(const Exercise& exercise, const Solution& solution, std::span<const Arc> arcs) {
  switch (exercise.kind) {
    case Kind::sweep:
      return sweep_merit(exercise.network, solution, arcs);
    case Kind::priority:
      return priority_merit(exercise, arcs);
    case Kind::apriori:
      return tour_merit(exercise, arcs);
    case Kind::reliable:
      return {-interval_of(exercise, arcs).midpoint()};
    default:
      return {total_weight(plain_weights(exercise), arcs)};
  }
}

std::optional<Shortfall> shortfall_of(const Exercise& exercise, const Solution& solution,
                                      std::span<const Arc> arcs) {
  const std::vector<double> best = merit_of(exercise, solution, solution.arcs);
  const std::vector<double> given = merit_of(exercise, solution, arcs);
  for (std::size_t place = 0; place < best.size(); ++place) {
    if (!agree(given[place], best[place])) return Shortfall{place, given[place] - best[place]};
  }
  return std::nullopt;
}

std::vector<double> values_of(const Exercise& exercise, const Solution& solution, std::span<const Arc> arcs) {
  if (exercise.kind == Kind::sweep)
    return {solution.stretches.back().alpha.high, solution.stretches.back().cost.high, solution.last_cost};
  if (exercise.kind == Kind::apriori) return {tour_merit(exercise, arcs).back()};
  if (exercise.covers_edges()) return merit_of(exercise, solution, arcs);
  const Interval interval = interval_of(exercise, arcs);
  std::vector<double> values{interval.low, interval.high};
  values.resize(questions_of(exercise).size());
  return values;
}

}  // namespace arcwalk::lesson

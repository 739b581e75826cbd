#include "model/numbers.hpp"
#include "model/verify.hpp"
#include "problems/apriori/input.hpp"
#include "problems/apriori/problem.hpp"
#include "problems/apriori/search/tune.hpp"
#include "problems/apriori/tours/bounds.hpp"
#include "problems/apriori/tours/check.hpp"
#include "problems/apriori/tours/neighbours.hpp"
#include "problems/apriori/tours/replan.hpp"
#include "problems/apriori/tours/simulate.hpp"
#include "problems/precision.hpp"
#include "problems/route/shortest_route.hpp"

namespace arcwalk::apriori {
namespace {

RatedTour rated(const TourProblem& problem, Tour tour, Progress& progress) {
  Evaluation value = evaluate(problem, tour, progress);
  return {std::move(tour), std::move(value)};
}

Tuned given_tour(const TourProblem& problem, Tour tour, Cost least_full_day, Progress& progress) {
  Tuned given{rated(problem, std::move(tour), progress), false, least_full_day};
  given.proven =
      meets(given.best.value.expected, bounds_of(problem, least_full_day, given.best.value.full_day).lower);
  return given;
}

/// Turns the tours of one request into solutions, in the user's weights.
struct Weighing {
  const Network& network;
  const route::Setup& setup;
  const TourProblem& problem;
  const RatedTour& plain;
  /// From `neighbour_bound`.
  double near_bound = 0;

  std::vector<double> weights_of(std::vector<double> costs) const {
    for (double& cost : costs) cost = setup.weight_of(cost);
    return costs;
  }

  Day day_of(const DayWalk& day, Cost claimed) const {
    Route route = passing_route(day.walk);
    for (const std::uint32_t place : day.served_at) route.steps[place].serves = true;
    const double length = total_weight(setup.weights, day.walk.arcs);
    setup.verify_cost(claimed, length, day.walk.arcs.size());
    return {length, plan_of(std::move(route))};
  }

  /// Formula 4 for both tours, at each hundredth of p for which there are terms enough.
  Curve curve_of(const Terms& terms) const {
    constexpr int kHundredths = 100;
    Curve curve;
    for (int step = 0; step <= kHundredths; ++step) {
      const double p = static_cast<double>(step) / kHundredths;
      const std::optional<double> expected = expected_at(terms, p);
      if (!expected) continue;
      curve.p.push_back(p);
      curve.tour.push_back(setup.weight_of(*expected));
      curve.plain.push_back(setup.weight_of(expected_at(plain.value.terms, p).value_or(0)));
    }
    return curve;
  }

  /// Formula 3 for 0, 1, …, n present edges.
  std::optional<std::vector<double>> by_count(const Terms& terms) const {
    if (terms.skipping.size() < terms.services) return std::nullopt;
    std::vector<double> costs;
    for (std::size_t present = 0; present <= terms.services; ++present)
      costs.push_back(expected_with(terms, present));
    return weights_of(std::move(costs));
  }

  void take_bounds(const Tuned& tuned, Solution& solution) const {
    const Evaluation& value = tuned.best.value;
    const Bounds bounds = bounds_of(problem, tuned.least_full_day, value.full_day);
    const double lower = std::max(bounds.lower, near_bound);
    confirm(lower <= value.expected * (1 + 1e-9), "the expected length is below its bound");
    solution.optimal = tuned.proven;
    const ArcWeights usable = setup.usable_weights();
    const bool is_blurred = !is_finer_than_weights(kExpectedTolerance * solution.expected_length, usable);
    if (!setup.scale.faithful || (tuned.proven && is_blurred)) give_up_proof(network, usable, solution);
    solution.lower_bound =
        setup.weight_of(solution.optimal ? value.expected : std::min(lower, value.expected));
    solution.bounds = {setup.weight_of(bounds.lemma_lower), setup.weight_of(bounds.lemma_upper)};
    if (bounds.worst_excess) solution.bounds.worst_excess = tidy(*bounds.worst_excess);
    solution.meets_bound = meets(value.expected, bounds.lower);
    solution.knows_least_full_day =
        setup.scale.faithful && std::min(value.full_day, plain.value.full_day) == tuned.least_full_day;
  }

  Solution solution_of(const Tuned& tuned) const {
    const Evaluation& value = tuned.best.value;
    verify_evaluation(problem, tuned.best.tour, value);
    const DayWalk walked = day_walk(setup.problem, tuned.best.tour);
    Day full_day = day_of(walked, value.full_day);

    Solution solution;
    solution.warnings = setup.warnings;
    solution.left_out = setup.left_out;
    solution.tour = tuned.best.tour;
    solution.plan = std::move(full_day.plan);
    solution.sub_tours = sub_tours(setup.problem.graph, walked);
    solution.expected_length = setup.weight_of(value.expected);
    solution.full_day_length = full_day.length;
    solution.required_length = total_weight(setup.weights, solution.tour);
    if (problem.demand.independent()) solution.p = common_chance(problem.demand, problem.edges);
    solution.plain = {setup.weight_of(plain.value.expected), setup.weight_of(plain.value.full_day)};
    solution.terms = weights_of(value.terms.skipping);
    solution.by_count = by_count(value.terms);
    solution.curve = curve_of(value.terms);
    take_bounds(tuned, solution);
    return solution;
  }

  /// So many random days, with the routes of the first few. Cancel cuts them short.
  Days simulated(const Tour& tour, const Options& options, Progress& progress) const {
    constexpr std::size_t kMostSamples = 50;
    constexpr std::size_t kMostSampledEdges = 50'000;
    const std::size_t sampled = std::min(kMostSamples, kMostSampledEdges / (tour.size() + 1) + 1);
    const double count = options.days.value_or(1);
    Random random(~options.seed_or_default());
    std::optional<Replanner> replanner;
    if (options.replan) replanner.emplace(problem, options.seed_or_default(), progress);
    Days days;
    std::vector<double> costs;
    std::vector<Replanned> replanned;
    do {
      progress.report(options.replan ? "Planning each day anew" : "Simulating days",
                      static_cast<double>(costs.size()) / count);
      const std::vector<Arc> served = draw_day(problem, tour, random);
      const Cost cost = day_length(problem, served);
      costs.push_back(static_cast<double>(cost));
      if (replanner) replanned.push_back(replanner->replan(served, cost));
      if (days.samples.size() < sampled)
        days.samples.push_back(day_of(day_walk(setup.problem, served), cost));
    } while (static_cast<double>(costs.size()) < count &&
             !(progress.is_cancelled && progress.is_cancelled()));
    take_lengths(std::move(costs), days);
    if (replanner) days.replanned = days_of(replanned);
    return days;
  }

  ReplannedDays days_of(std::span<const Replanned> routes) const {
    ReplannedDays days;
    std::vector<double> costs;
    for (const Replanned& route : routes) {
      costs.push_back(static_cast<double>(route.cost));
      if (route.is_proven && setup.scale.faithful) ++days.proven;
    }
    take_lengths(std::move(costs), days);
    return days;
  }

  template <class SomeDays>
  void take_lengths(std::vector<double> costs, SomeDays& days) const {
    const Spread spread = spread_of(costs);
    days.mean = setup.weight_of(spread.mean);
    days.standard_error = setup.weight_of(spread.standard_error);
    days.lengths = weights_of(std::move(costs));
  }
};

}  // namespace

Round set_up(const Network& network, const Options& options) {
  route::Setup setup = route::choose_streets(network, options, weights_at(network, options.alpha));
  Demand demand = demand_asked(network, options, setup);
  Tour given = options.tour ? read_tour(network, setup, *options.tour) : Tour();
  route::fit_costs(setup.problem, setup.scale, setup.weights, {.arcs = given, .wanders = true});
  // A file cannot say which way round a loop is served, and no tour gains by the dearer one.
  for (Arc& arc : given) arc = can_serve(setup.problem, arc) ? arc : arc.flipped();
  return {std::move(setup), std::move(demand), std::move(given)};
}

Solution Problem::solve(Call& call, const Options& options) const {
  Round round = set_up(call.network, options);
  const RouteProblem& streets = round.setup.problem;
  const std::uint64_t seed = options.seed_or_default();

  // The route is only where the search begins, so it gets fixed work and not the whole time limit.
  constexpr double kRouteEffort = 0.5;
  const BoundedWalk shortest = shortest_route(streets, {call.progress, seed, kRouteEffort});
  const Distances distances(streets.graph, streets.costs, call.progress);
  const TourProblem problem{streets, distances, required_edges(streets), std::move(round.demand)};
  const RatedTour plain = rated(problem, first_passes(streets, shortest.walk.arcs), call.progress);
  verify_evaluation(problem, plain.tour, plain.value);

  const Weighing weighing{call.network, round.setup, problem, plain, neighbour_bound(problem, call.progress)};
  const Tuning tuning{options.free, seed,
                      [&](const Tuned& so_far) { call.offer([&] { return weighing.solution_of(so_far); }); }};
  const Tuned tuned = options.tour
                          ? given_tour(problem, std::move(round.given), shortest.lower_bound, call.progress)
                          : tune(problem, plain, shortest.lower_bound, tuning, call.progress);
  confirm(options.free || options.tour || tuned.best.value.full_day <= plain.value.full_day,
          "the tour makes a full day longer");
  Solution solution = weighing.solution_of(tuned);
  if (options.days) solution.days = weighing.simulated(tuned.best.tour, options, call.progress);
  return solution;
}

}  // namespace arcwalk::apriori

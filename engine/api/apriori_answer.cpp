#include "api/apriori_answer.hpp"

#include <fmt/core.h>

#include "api/call.hpp"
#include "model/numbers.hpp"
#include "model/verify.hpp"
#include "postman/apriori/bounds.hpp"
#include "postman/apriori/check.hpp"
#include "postman/apriori/simulate.hpp"

namespace arcwalk::api {
namespace {

using namespace apriori;

/// In the network's own unit.
double length_of(const TourCase& tour_case, double cost) { return tidy(cost * tour_case.setup.unit); }

std::string in_words(const TourCase& tour_case, double cost) {
  return quantity(length_of(tour_case, cost), tour_case.call.network.unit);
}

std::string percent(double part) { return fmt::format("{:.{}f}%", 100 * part, part < 0.001 ? 3 : 1); }

/// The walk of a day, and its length added up from the user's weights.
std::pair<DayWalk, double> verified_day(const TourCase& tour_case, std::span<const Arc> served,
                                        Cost claimed) {
  const PostmanSetup& setup = tour_case.setup;
  DayWalk day = day_walk(setup.problem, served);
  const double length = total_weight(setup.weights, day.walk.arcs);
  verify_walk(tour_case.call.network, day.walk, setup.problem.start, setup.problem.start);
  verify_total(static_cast<double>(claimed) * setup.unit, length,
               setup.rounding * static_cast<double>(day.walk.arcs.size()));
  return {std::move(day), length};
}

Json tour_json(const Network& network, const Tour& tour) {
  Json::array_t entries;
  entries.reserve(tour.size());
  for (const Arc arc : tour) {
    entries.push_back({{"edge", arc.edge()},
                       {"from", network.nodes[network.tail(arc)].name},
                       {"to", network.nodes[network.head(arc)].name}});
  }
  return entries;
}

Json lengths_json(const TourCase& tour_case, std::vector<double> costs) {
  for (double& cost : costs) cost = length_of(tour_case, cost);
  return costs;
}

/// Formula 4 for both tours, at each hundredth of p for which there are terms enough.
Json curve_json(const TourCase& tour_case, const Terms& terms) {
  constexpr int kSteps = 100;
  std::vector<double> chances;
  std::vector<double> of_tour;
  std::vector<double> of_plain;
  for (int step = 0; step <= kSteps; ++step) {
    const double p = static_cast<double>(step) / kSteps;
    const std::optional<double> expected = expected_at(terms, p);
    if (!expected) continue;
    chances.push_back(p);
    of_tour.push_back(*expected);
    of_plain.push_back(expected_at(tour_case.plain.value.terms, p).value_or(0));
  }
  return {{"p", chances},
          {"tour", lengths_json(tour_case, of_tour)},
          {"plain", lengths_json(tour_case, of_plain)}};
}

/// Formula 3 for 0, 1, …, n present edges.
Json by_count_json(const TourCase& tour_case, const Terms& terms) {
  if (terms.skipping.size() < terms.services) return nullptr;
  std::vector<double> costs;
  for (std::size_t present = 0; present <= terms.services; ++present)
    costs.push_back(expected_with(terms, present));
  return lengths_json(tour_case, std::move(costs));
}

/// Such as "At p = 0.2 and α = 0.9".
std::string conditions(const TourCase& tour_case) {
  const TourProblem& problem = tour_case.problem;
  const std::optional<double> p = common_chance(problem.demand, problem.edges);
  std::string demand = !problem.demand.independent() ? "With the given numbers of present edges"
                       : p                           ? "At p = " + short_number(*p)
                                                     : "With each edge's own chance";
  if (!has_uncertain_weights(tour_case.call.network)) return demand;
  const std::optional<double> alpha = tour_case.call.request.alpha;
  return demand + (alpha ? " and α = " + short_number(*alpha) : " and expected weights");
}

std::string headline(const TourCase& tour_case, const Tuned& tuned) {
  const Unit unit = tour_case.call.network.unit;
  return fmt::format("{}, the {} has an expected {} of {}.", conditions(tour_case),
                     tour_case.call.request.tour ? "given tour"
                     : tuned.proven              ? "best tour"
                                                 : "best tour found",
                     unit == Unit::seconds ? "time" : "length",
                     in_words_and_digits(length_of(tour_case, tuned.best.value.expected), unit));
}

std::string against_plain(const TourCase& tour_case, double expected) {
  const double plain = tour_case.plain.value.expected;
  if (meets(expected, plain) && meets(plain, expected)) return "A plain shortest route does as well.";
  const std::string difference = plain > 0 ? percent(std::abs(plain - expected) / plain) + " " : "";
  return fmt::format("That is {}{} the {} of a plain shortest route.", difference,
                     expected < plain ? "below" : "above", in_words(tour_case, plain));
}

std::string full_day_in_words(const TourCase& tour_case, const Tuned& tuned) {
  const Network& network = tour_case.call.network;
  const Cost full_day = tuned.best.value.full_day;
  const Cost shortest = std::min(full_day, tour_case.plain.value.full_day);
  const bool is_least = shortest == tuned.least_full_day;
  const std::string standing =
      full_day > shortest
          ? fmt::format(", against {} on the {}", in_words(tour_case, static_cast<double>(shortest)),
                        is_least ? "shortest route" : "best route found")
      : is_least ? ", the least possible"
                 : "";
  return fmt::format("A full day serves {} from {} and comes to {}{}.",
                     count_of(tuned.best.tour.size(), network.is_map ? "street" : "edge"),
                     network.nodes[tour_case.problem.depot()].name,
                     in_words(tour_case, static_cast<double>(full_day)), standing);
}

std::string standing_in_words(const TourCase& tour_case, const Tuned& tuned, const Bounds& bounds) {
  if (!tuned.proven) return fmt::format("No tour is below {}.", in_words(tour_case, bounds.lower));
  if (tour_case.call.request.free || meets(tuned.best.value.expected, bounds.lower))
    return "No tour is better.";
  return "No tour that is shortest on a full day is better.";
}

}  // namespace

Answer tour_answer(const TourCase& tour_case, const Tuned& tuned) {
  const Network& network = tour_case.call.network;
  const TourProblem& problem = tour_case.problem;
  const Tour& tour = tuned.best.tour;
  const Evaluation& value = tuned.best.value;
  const Evaluation& plain = tour_case.plain.value;
  const Bounds bounds = bounds_of(problem, tuned.least_full_day, value.full_day);
  verify_evaluation(problem, tour, value);
  const auto [day, full_day] = verified_day(tour_case, tour, value.full_day);
  verify_route(network, tour_case.setup, day.walk);
  verify(bounds.lower <= value.expected * (1 + 1e-9) && value.expected <= bounds.lemma_upper * (1 + 1e-9),
         "the expected length lies outside its bounds");
  verify(tour_case.call.request.free || tour_case.call.request.tour || value.full_day <= plain.full_day,
         "the tour makes a full day longer");

  Answer answer{tuned.proven,
                {headline(tour_case, tuned), against_plain(tour_case, value.expected),
                 full_day_in_words(tour_case, tuned), standing_in_words(tour_case, tuned, bounds)},
                tour_case.setup.warnings};
  const auto length = [&](double cost) { return length_of(tour_case, cost); };
  const std::optional<double> p = common_chance(problem.demand, problem.edges);
  answer.fields = {
      {"expected_length", length(value.expected)},
      {"lower_bound", length(tuned.proven ? value.expected : std::min(bounds.lower, value.expected))},
      {"full_day_length", full_day},
      {"p", p && problem.demand.independent() ? Json(*p) : Json()},
      {"plain",
       {{"expected_length", length(plain.expected)},
        {"full_day_length", length(static_cast<double>(plain.full_day))}}},
      {"bounds",
       {{"lemma_lower", length(bounds.lemma_lower)},
        {"lemma_upper", length(bounds.lemma_upper)},
        {"worst_excess", bounds.worst_excess ? Json(tidy(*bounds.worst_excess)) : Json()}}},
      {"required_length", total_weight(tour_case.setup.weights, tour)},
      {"terms", lengths_json(tour_case, value.terms.skipping)},
      {"by_count", by_count_json(tour_case, value.terms)},
      {"curve", curve_json(tour_case, value.terms)},
      {"left_out", tour_case.setup.left_out},
      {"sub_tours", sub_tours(problem.streets.graph, day)},
      {"served_at", day.served_at},
      {"days", nullptr},
      {"tour", nullptr},
      {"walk", nullptr}};
  answer.fields["tour"] = tour_json(network, tour);
  answer.fields["walk"] = walk_json(network, day.walk);
  return answer;
}

void add_days(Answer& answer, const TourCase& tour_case, const Tour& tour, std::size_t days) {
  constexpr std::size_t kMostSamples = 50;
  constexpr std::size_t kMostSampledEdges = 50'000;
  const std::size_t sampled = std::min(kMostSamples, kMostSampledEdges / (tour.size() + 1) + 1);
  const TourProblem& problem = tour_case.problem;
  Progress& progress = tour_case.call.progress;
  Random random(~tour_case.call.seed());
  std::vector<double> costs;
  Json::array_t samples;
  do {
    progress.report("Simulating days", static_cast<double>(costs.size()) / static_cast<double>(days));
    const std::vector<Arc> served = draw_day(problem, tour, random);
    const Cost cost = day_length(problem, served);
    costs.push_back(static_cast<double>(cost));
    if (samples.size() == sampled) continue;
    const auto [day, length] = verified_day(tour_case, served, cost);
    samples.push_back({{"length", length},
                       {"served_at", day.served_at},
                       {"walk", walk_json(tour_case.call.network, day.walk)}});
  } while (costs.size() < days && !(progress.is_cancelled && progress.is_cancelled()));

  const Spread spread = spread_of(costs);
  const Unit unit = tour_case.call.network.unit;
  const auto roughly = [&](double cost) {
    return unit == Unit::none ? short_number(length_of(tour_case, cost), 2) : in_words(tour_case, cost);
  };
  answer.summary.push_back(
      costs.size() == 1
          ? fmt::format("One simulated day comes to {}.", in_words(tour_case, spread.mean))
          : fmt::format("{} simulated days average {} (standard error {}), and range from {} to {}.",
                        costs.size(), roughly(spread.mean), roughly(spread.standard_error),
                        in_words(tour_case, spread.range.low), in_words(tour_case, spread.range.high)));
  answer.fields["days"] = {{"mean", length_of(tour_case, spread.mean)},
                           {"standard_error", length_of(tour_case, spread.standard_error)},
                           {"lengths", lengths_json(tour_case, std::move(costs))},
                           {"samples", std::move(samples)}};
}

}  // namespace arcwalk::api

#include "problems/apriori/tours/evaluate.hpp"

#include <doctest/doctest.h>

#include "cases.hpp"
#include "problems/apriori/tours/bounds.hpp"
#include "problems/apriori/tours/check.hpp"
#include "problems/apriori/tours/simulate.hpp"
#include "support/errors.hpp"
#include "support/town.hpp"

namespace arcwalk::test {
namespace {

using namespace apriori;

doctest::Approx nearly(double value) { return doctest::Approx(value).epsilon(1e-11); }

TEST_CASE("the labels give every distance, also with one-way streets, zero weights and separate parts") {
  Random random(1);
  Progress progress;
  for (int trial = 0; trial < 150; ++trial) {
    const int nodes = random.between(1, 45);
    const Network network =
        random_network(random, nodes, nodes * 3 / 2 + 1, trial % 2 == 0 ? Mix{0.4, 0.3, 0} : Mix{});
    const RouteProblem streets = problem_of(network, {0, 0});
    const Distances distances(streets.graph, streets.costs, progress);
    std::vector<std::vector<Cost>> found(nodes);
    for (int from = 0; from < nodes; ++from) {
      for (int to = 0; to < nodes; ++to) found[from].push_back(distances.between(from, to));
    }
    CHECK(found == all_distances(streets));
  }
}

TEST_CASE("the expected length is the mean of all days, for every kind of demand") {
  Random random(2);
  for (int trial = 0; trial < 600; ++trial) {
    TourCase made(random, network_for(trial, random, 11), chances_for(trial));
    const Tour tour = made.random_tour(random);
    const Evaluation value = evaluate(made.problem, tour, made.progress);
    CHECK(value.expected == nearly(made.mean_of_all_days(tour)));
    CHECK(value.full_day == made.day(tour, ~0U));
    CHECK_NOTHROW(verify_evaluation(made.problem, tour, value));
  }
}

TEST_CASE("formulas 3 and 4 give the mean of all days from the terms alone") {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    TourCase made(random, network_for(trial, random, 9), Chances::common);
    const Tour tour = made.random_tour(random);
    const Terms terms = evaluate(made.problem, tour, made.progress).terms;
    CHECK(expected_at(terms, made.problem.demand.chance[0]).value_or(-1) ==
          nearly(made.mean_of_all_days(tour)));
    std::vector<double> total(tour.size() + 1);
    std::vector<double> days(tour.size() + 1);
    for (unsigned present = 0; present < 1U << tour.size(); ++present) {
      total[std::popcount(present)] += static_cast<double>(made.day(tour, present));
      days[std::popcount(present)] += 1;
    }
    for (std::size_t count = 0; count <= tour.size(); ++count) {
      CHECK(expected_with(terms, count) == nearly(total[count] / days[count]));
    }
  }
}

TEST_CASE("every tour lies within the bounds") {
  Random random(4);
  for (int trial = 0; trial < 300; ++trial) {
    TourCase made(random, network_for(trial, random, 8), chances_for(trial));
    const Tour tour = made.random_tour(random);
    const Bounds bounds =
        bounds_of(made.problem, exhaustive_route_cost(made.streets).value_or(-1), made.day(tour, ~0U));
    const double expected = made.mean_of_all_days(tour);
    CHECK(bounds.lemma_lower <= bounds.lower);
    CHECK(meets(bounds.lower, expected));
    CHECK(meets(expected, bounds.lemma_upper));
  }
}

TEST_CASE("a tour too long for all its terms is still evaluated exactly, at any p") {
  Progress progress;
  const RouteProblem streets = coverable_problem(town(3000, 1));
  const Distances distances(streets.graph, streets.costs, progress);
  TourProblem problem{streets, distances, required_edges(streets), {}};
  Tour tour;
  for (const EdgeId edge : problem.edges) tour.push_back(Arc::along(edge));
  problem.demand = independent_demand(std::vector<double>(tour.size(), 0.002), tour.size());
  const Evaluation value = evaluate(problem, tour, progress);
  CHECK(value.terms.skipping.size() < tour.size());
  CHECK_FALSE(expected_at(value.terms, 0.002).has_value());
  CHECK(expected_at(value.terms, 1) == static_cast<double>(value.full_day));
  CHECK_NOTHROW(verify_evaluation(problem, tour, value));
}

TEST_CASE("the check rejects a wrong share and a tour that misses an edge") {
  Random random(5);
  TourCase made(random, town(30, 1), Chances::own);
  Tour tour = made.random_tour(random);
  Evaluation value = evaluate(made.problem, tour, made.progress);
  value.shares[3] += 0.01;
  CHECK_REFUSED(verify_evaluation(made.problem, tour, value), "share");
  tour.pop_back();
  CHECK_REFUSED(verify_evaluation(made.problem, tour, value), "misses an edge");
}

TEST_CASE("simulated days average the expected length") {
  Random random(6);
  for (int trial = 0; trial < 6; ++trial) {
    TourCase made(random, town(30, trial), chances_for(trial));
    const Tour tour = made.random_tour(random);
    std::vector<double> lengths(2000);
    for (double& length : lengths) {
      length = static_cast<double>(day_length(made.problem, draw_day(made.problem, tour, random)));
    }
    const Spread spread = spread_of(lengths);
    CHECK(std::abs(spread.mean - evaluate(made.problem, tour, made.progress).expected) <=
          4 * spread.standard_error + 1e-6);
  }
}

TEST_CASE("a circuit within a circuit is a sub-tour of its own") {
  const RouteProblem streets =
      coverable_problem(network_from("from,to\na,b\nb,c\nc,d\nd,b\nb,e\ne,e\ne,a\n"));
  Tour tour;
  for (const EdgeId edge : required_edges(streets)) tour.push_back(Arc::along(edge));
  CHECK(sub_tours(streets.graph, day_walk(streets, tour)) == std::vector<std::uint32_t>{0, 1, 1, 1, 0, 2, 0});
}

}  // namespace
}  // namespace arcwalk::test

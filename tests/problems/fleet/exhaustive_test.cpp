// Every solver and every bound of the fleet, against exhaustive search.

#include <doctest/doctest.h>

#include "problems/fleet/bound/bounds.hpp"
#include "problems/fleet/search/exact.hpp"
#include "problems/fleet/search/search.hpp"
#include "problems/fleet/workshop.hpp"
#include "problems/problem.hpp"
#include "support/fleets.hpp"
#include "support/requests.hpp"

namespace arcwalk::test {
namespace {

/// Nothing when it is refused as having no solution.
std::optional<Json> try_fleet(const FleetCase& asked, const std::string& more = "") {
  try {
    return solve(asked.network, asked.options(more));
  } catch (const Error& error) {
    INFO(error.what());
    REQUIRE(error.code() == ErrorCode::no_solution);
    return std::nullopt;
  }
}

TEST_CASE(
    "a small fleet's plan is the optimum, with every mix of limits, and a refusal means that there is none") {
  int refused = 0;
  for (int seed = 0; seed < 900; ++seed) {
    const FleetCase asked = random_fleet_case(seed, 5);
    INFO(seed, " ", asked.options());
    const std::optional<BestPlan> best = exhaustive_plan(asked);
    const std::optional<Json> result = try_fleet(asked);
    refused += result ? 0 : 1;
    // A refill node that no route can reach is refused even where it is not needed.
    if (!result && best && !asked.refills.empty() && !try_fleet(asked, R"(, "reachable": true)")) continue;
    REQUIRE(result.has_value() == best.has_value());
    if (!best) continue;
    REQUIRE(result.value()["cost"] == best->cost);
    REQUIRE(result.value()["lower_bound"] == (asked.balance ? best->longest : best->cost));
    REQUIRE(result.value()["status"] == "optimal");
    if (asked.balance) REQUIRE(result.value()["longest"] == best->longest);
  }
  CHECK(refused > 50);
  CHECK(refused < 450);
}

TEST_CASE("with --reachable a fleet leaves out only what no vehicle can serve") {
  int partial = 0;
  for (int seed = 0; seed < 400; ++seed) {
    FleetCase asked = random_fleet_case(seed, 5);
    INFO(seed, " ", asked.options());
    const std::optional<Json> result = try_fleet(asked, R"(, "reachable": true)");
    if (!result || (*result)["left_out"].empty()) continue;
    ++partial;
    REQUIRE(!exhaustive_plan(asked));
    for (const EdgeId edge : (*result)["left_out"].get<std::vector<EdgeId>>())
      asked.network.edges[edge].service = Service::optional;
    REQUIRE((*result)["cost"] == exhaustive_plan(asked).value().cost);
  }
  CHECK(partial > 20);
}

TEST_CASE("a brief annealing finds the optimum of nearly every small fleet, and no bound is above it") {
  int tried = 0;
  int missed = 0;
  for (int seed = 0; seed < 300; ++seed) {
    const FleetCase asked = random_fleet_case(seed, 9);
    INFO(seed, " ", asked.options());
    const Request request = request_of(asked.options());
    const auto options = request.as<fleet::Options>();
    Progress progress;
    std::optional<fleet::Workshop> workshop;
    try {
      workshop.emplace(asked.network, options, progress);
    } catch (const Error&) {
      continue;
    }
    const fleet::Ground& ground = workshop->ground;
    const std::optional<fleet::Tours> exact = fleet::exact_tours(ground, progress);
    if (!exact || ground.instance.task_count() == 0) continue;
    const fleet::Standing optimum = fleet::standing_of(ground, *exact);

    const fleet::GiantTour giant = fleet::giant_tour(workshop->setup, ground, progress);
    fleet::Bounds bounds(workshop->setup, giant.least_weight, progress);
    REQUIRE(bounds.fewest_vehicles_by_load() <= workshop->solution_of(*exact).vehicles_used());
    REQUIRE(bounds.fewest_vehicles_by_work() <= workshop->solution_of(*exact).vehicles_used());
    if (asked.balance) bounds.hold_longest(optimum.longest, progress);
    bounds.raise_by_cuts(2 * optimum.total + 10, 1, progress);
    REQUIRE(bounds.total() <= optimum.total);
    REQUIRE(bounds.longest() <= optimum.longest);

    const auto is_best = [&](const fleet::Record& record) {
      return record.has_plan() && record.standing().total == optimum.total &&
             (!asked.balance || record.standing().longest == optimum.longest);
    };
    const fleet::Record found =
        fleet::search_tours(ground, workshop->tracer, giant, {12'000}, progress, std::not_fn(is_best));
    ++tried;
    missed += is_best(found) ? 0 : 1;
    if (!found.has_plan()) continue;
    fleet::Solution solution = workshop->solution_of(found.tours());
    request.problem().verify_and_report(asked.network, request, solution);
  }
  CHECK(tried > 150);
  CHECK(missed * 40 <= tried);
}

TEST_CASE("a larger fleet's plan passes its check with every mix of limits, and by each method") {
  int solved = 0;
  for (int seed = 0; seed < 120; ++seed) {
    FleetCase asked = random_fleet_case(seed, 24);
    const bool is_textbook = !asked.balance && asked.refills.empty() && asked.capacities.size() < 2;
    const char* const methods[] = {R"("rounds": 1500, "shape": "districts")",
                                   R"("rounds": 1500, "threads": 2)", R"("heuristic": "split")",
                                   R"("heuristic": "scanning")"};
    const std::string more =
        R"(, "reachable": true, "steps": true, )" + std::string(methods[seed % (is_textbook ? 4 : 2)]);
    asked.vehicles = asked.capacities.size() > 1 ? asked.vehicles : 2 * asked.vehicles;
    INFO(seed, " ", asked.options(more));
    solved += try_fleet(asked, more) ? 1 : 0;
  }
  CHECK(solved > 70);
}

}  // namespace
}  // namespace arcwalk::test

// Routes under turn rules, against exhaustive search.

#include <doctest/doctest.h>

#include "model/turn_rules.hpp"
#include "support/errors.hpp"
#include "support/legal_routes.hpp"
#include "support/networks.hpp"
#include "support/requests.hpp"
#include "support/town.hpp"

namespace arcwalk::test {
namespace {

struct Trial {
  Network network;
  Rulebook rules;
  Ends ends;

  std::string options(const std::string& more = "") const {
    const auto name = [](NodeId node) { return node == kNoNode ? "any" : std::to_string(node); };
    return R"({"depot": ")" + name(ends.from) + R"(", "end": ")" + name(ends.to) + '"' +
           rules.as_options(network) + more + "}";
  }
};

struct Kinds {
  double listed = 0;
  int restrictions = 0;
  double dead_ends = 0;
  double passes = 0;
  int most_edges = 8;
};

Trial random_trial(int seed, Kinds kinds) {
  Random random(seed);
  const int nodes = random.between(1, 6);
  const Mix mix{0.25 * random.between(0, 2), 0.4 * random.between(0, 1), 0.3 * random.between(0, 2)};
  Trial trial{random_network(random, nodes, random.between(nodes, kinds.most_edges), mix)};
  trial.rules = random_rulebook(random, trial.network, kinds.listed);
  add_random_restrictions(random, trial.network, kinds.restrictions);
  trial.rules.dead_ends_only = random.chance(kinds.dead_ends);
  trial.rules.u_turn = kinds.listed > 0 && random.chance(0.3) ? random.between(1, 6) : 0;
  if (kinds.passes > 0) {
    trial.rules.both_sides = random.chance(0.5);
    trial.network.attribute_names = {"passes"};
    for (Edge& edge : trial.network.edges)
      edge.edit_details().attributes = {
          random.chance(kinds.passes) ? std::to_string(random.between(0, trial.rules.both_sides ? 2 : 3))
                                      : "1"};
  }
  const NodeId start = random.chance(0.2) ? kNoNode : random.below(nodes);
  trial.ends = {start, random.chance(0.5) ? start : random.chance(0.4) ? kNoNode : random.below(nodes)};
  return trial;
}

/// The result is the best legal route for the edges that it does not leave out.
void check_is_best(Trial trial, const Json& result) {
  for (const EdgeId edge : result["left_out"].get<std::vector<EdgeId>>())
    trial.network.edges[edge].service = Service::optional;
  const BestRoute best = exhaustive_legal_route(trial.network, trial.rules, trial.ends).value();
  REQUIRE(result["cost"] == best.cost);
  REQUIRE(result["lower_bound"] == best.cost);
  REQUIRE(result["status"] == "optimal");
  REQUIRE(result["u_turns"] == best.u_turns);
}

void check_trials(Kinds kinds, int count) {
  int refused = 0;
  for (int seed = 0; seed < count; ++seed) {
    CAPTURE(seed);
    Trial trial = random_trial(seed, kinds);
    CAPTURE(trial.options());
    if (exhaustive_legal_route(trial.network, trial.rules, trial.ends)) {
      const Json result = solve(trial.network, trial.options());
      REQUIRE(result["left_out"].empty());
      check_is_best(trial, result);
      continue;
    }
    ++refused;
    REQUIRE(error_from([&] { solve(trial.network, trial.options()); }).code() == ErrorCode::no_solution);
    Network none_required = trial.network;
    for (Edge& edge : none_required.edges) edge.service = Service::optional;
    if (exhaustive_legal_route(none_required, trial.rules, trial.ends))
      check_is_best(trial, solve(trial.network, trial.options(R"(, "reachable": true)")));
  }
  CHECK((refused > count / 20 && refused < count * 3 / 4));
}

TEST_CASE("routes with forbidden and priced turns agree with exhaustive search") {
  check_trials({.listed = 0.3}, 300);
}

TEST_CASE("routes with U-turns only at dead ends agree with exhaustive search") {
  check_trials({.listed = 0.05, .dead_ends = 1}, 200);
}

TEST_CASE("routes with restrictions over several edges agree with exhaustive search") {
  check_trials({.restrictions = 5, .dead_ends = 0.2, .most_edges = 7}, 200);
}

TEST_CASE("routes with both sides and several passes agree with exhaustive search") {
  check_trials({.passes = 0.3, .most_edges = 5}, 100);
  check_trials({.listed = 0.15, .restrictions = 1, .dead_ends = 0.2, .passes = 0.2, .most_edges = 5}, 100);
}

TEST_CASE("routes without rules make as few U-turns as ties permit") { check_trials({}, 200); }

/// A town with one-way streets, restrictions and listed turns.
Trial ruled_town(int edges, int seed, double optional) {
  Random random(seed);
  Trial trial{town(edges, seed), {}, {0, seed % 3 == 0 ? kNoNode : 0}};
  for (Edge& edge : trial.network.edges) {
    edge.oneway = random.chance(0.08);
    if (random.chance(optional)) edge.service = Service::optional;
  }
  add_random_restrictions(random, trial.network, edges / 15);
  trial.rules = random_rulebook(random, trial.network, 0.04);
  trial.rules.dead_ends_only = seed % 2 == 0;
  return trial;
}

TEST_CASE("in a town, every turn is legal by the rule book, and a hurried route is above a true bound") {
  for (int seed = 1; seed <= 6; ++seed) {
    CAPTURE(seed);
    const Trial trial = ruled_town(120, seed, seed % 6 > 3 ? 0.5 : 0);
    const Json best = solve(trial.network, trial.options(R"(, "reachable": true)"));
    const Json hurried = solve(trial.network, trial.options(R"(, "reachable": true, "time_limit": 0)"));
    CHECK(best["status"] == "optimal");
    CHECK(hurried["lower_bound"] <= best["cost"]);
    CHECK(hurried["cost"] >= best["cost"]);
    for (const Json& result : {best, hurried}) {
      std::vector<Arc> last;
      int turn_cost = 0;
      for (const Arc arc : walk_in(trial.network, result["walk"]).arcs) {
        if (last.size() == 4) last.erase(last.begin());
        last.push_back(arc);
        turn_cost += trial.rules.last_turn(trial.network, last).value();
      }
      CHECK(result["turn_cost"] == turn_cost);
    }
  }
}

TEST_CASE("a city with no time at all still gets a legal route") {
  Network city = town(12'000, 1);
  Random random(1);
  for (Edge& edge : city.edges) edge.oneway = random.chance(0.05);
  const Json result = solve(city, R"({"u_turns": "dead-ends", "reachable": true, "time_limit": 0})");
  CHECK(result["status"] == "feasible");
  CHECK(result["left_out"].size() < 2000);
  CHECK(count_u_turns_off_dead_ends(city, walk_in(city, result["walk"])) == 0);
}

}  // namespace
}  // namespace arcwalk::test

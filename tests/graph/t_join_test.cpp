#include "graph/t_join.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "graph/join/certificate.hpp"
#include "graph/join/reduction.hpp"
#include "model/random.hpp"
#include "oracle/join_case.hpp"
#include "support/errors.hpp"
#include "support/town.hpp"

namespace arcwalk {
namespace {

using test::JoinCase;

enum class Costs : std::uint8_t { unit, tied, mostly_zero, spread, wild, count };

Cost random_cost(Random& random, Costs kind) {
  switch (kind) {
    case Costs::unit:
      return 1;
    case Costs::tied:
      return random.between(0, 4);
    case Costs::mostly_zero:
      return random.chance(0.6) ? 0 : random.between(1, 1000);
    case Costs::spread:
      return random.between(500, 1500);
    default:
      const int shift = random.between(21, 63);
      return static_cast<Cost>(random.next() >> shift);
  }
}

std::vector<NodeId> odd_nodes_of(const Graph& graph, const std::vector<EdgeId>& edges) {
  std::vector<bool> odd(graph.node_count());
  for (const EdgeId edge : edges) {
    odd[graph.ends(edge).from].flip();
    odd[graph.ends(edge).to].flip();
  }
  std::vector<NodeId> nodes;
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    if (odd[node]) nodes.push_back(node);
  }
  return nodes;
}

/// The odd nodes of a random `share` of the edges, so that some join exists.
std::vector<NodeId> random_terminals(Random& random, const Graph& graph, double share) {
  std::vector<EdgeId> edges;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (random.chance(share)) edges.push_back(edge);
  }
  return odd_nodes_of(graph, edges);
}

JoinCase case_on(Random& random, Graph graph, Costs kind, double share) {
  JoinCase problem{std::move(graph)};
  problem.costs.resize(problem.graph.edge_count());
  for (Cost& cost : problem.costs) cost = random_cost(random, kind);
  problem.terminals = random_terminals(random, problem.graph, share);
  return problem;
}

/// With loops, parallel edges and several parts. A short `reach` makes it long and thin.
Graph random_graph(Random& random, NodeId nodes, std::size_t edge_count, NodeId reach) {
  std::vector<Ends> edges(edge_count);
  for (Ends& edge : edges) {
    edge.from = random.below(nodes);
    edge.to = (edge.from + random.below(reach)) % nodes;
  }
  return {nodes, edges};
}

JoinCase random_case(Random& random, int most_edges) {
  const auto kind = static_cast<Costs>(random.below(static_cast<std::size_t>(Costs::count)));
  const int edges = random.between(1, most_edges);
  const NodeId nodes = 1 + edges / random.between(2, 6) * 3 / 2;
  const NodeId reach = random.chance(0.5) ? nodes : 7;
  Graph graph = random.chance(0.3) && edges > 20 ? Graph(test::town(edges, random.between(1, 9999)))
                                                 : random_graph(random, nodes, edges, reach);
  JoinCase problem = case_on(random, std::move(graph), kind, 0.5);
  if (random.chance(0.3)) {
    random.shuffle(problem.terminals);
    problem.terminals.resize(problem.terminals.size() / 8 * 2);
    std::sort(problem.terminals.begin(), problem.terminals.end());
  }
  const double closed = random.chance(0.2) ? 0.1 : 0;
  for (Cost& cost : problem.costs) cost = random.chance(closed) ? kForbidden : cost;
  return problem;
}

/// The cost of the solver's join, which is checked to be one, or −1 when it finds that there is none.
Cost solved_cost(TJoinSolver& solver, const JoinCase& problem) {
  Progress progress;
  try {
    const std::vector<EdgeId> join = solver.solve(problem.costs, problem.terminals, progress);
    CHECK(std::adjacent_find(join.begin(), join.end(), std::greater_equal()) == join.end());
    CHECK(odd_nodes_of(problem.graph, join) == problem.terminals);
    return problem.cost_of(join);
  } catch (const Error& error) {
    CHECK(error.code() == ErrorCode::no_solution);
    return -1;
  }
}

Cost solved_cost(const JoinCase& problem) {
  TJoinSolver solver(problem.graph);
  return solved_cost(solver, problem);
}

Cost oracle_cost(const JoinCase& problem) { return problem.gadget().match().value_or(-1); }

Cost exhaustive_cost(const JoinCase& problem) {
  Cost least = kForbidden;
  for (std::uint32_t subset = 0; subset < 1U << problem.graph.edge_count(); ++subset) {
    std::vector<EdgeId> edges;
    for (EdgeId edge = 0; edge < problem.graph.edge_count(); ++edge) {
      if ((subset >> edge & 1) != 0 && problem.costs[edge] != kForbidden) edges.push_back(edge);
    }
    if (odd_nodes_of(problem.graph, edges) == problem.terminals)
      least = std::min(least, problem.cost_of(edges));
  }
  return least == kForbidden ? -1 : least;
}

JoinCase postman_case(const Network& network) {
  JoinCase problem{Graph(network)};
  for (const Edge& edge : network.edges) problem.costs.push_back(static_cast<Cost>(edge.weight.expected()));
  std::vector<EdgeId> all(network.edges.size());
  std::iota(all.begin(), all.end(), 0);
  problem.terminals = odd_nodes_of(problem.graph, all);
  return problem;
}

TEST_CASE("the join is as cheap as the best of all subsets of the edges") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const JoinCase problem = random_case(random, 10);
    REQUIRE(solved_cost(problem) == exhaustive_cost(problem));
  }
}

TEST_CASE("the join is as cheap as LEMON's on thousands of networks") {
  for (int seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const JoinCase problem = random_case(random, seed % 50 == 0 ? 1500 : 90);
    REQUIRE(solved_cost(problem) == oracle_cost(problem));
  }
}

TEST_CASE("a solver that is used again stays exact while costs, terminals and closures change") {
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    JoinCase problem = random_case(random, seed % 15 == 0 ? 800 : 120);
    for (Cost& cost : problem.costs) cost *= cost < 2000 ? 20 : 1;
    TJoinSolver solver(problem.graph);
    for (int step = 0; step < 8; ++step) {
      REQUIRE(solved_cost(solver, problem) == oracle_cost(problem));
      const double drift = random.chance(0.5) ? 0.01 : 0.15;
      const double growth = random.chance(0.2) ? 0.2 + 1.5 * random.uniform() : 1;
      for (Cost& cost : problem.costs) {
        const double factor = growth * (1 + drift * (2 * random.uniform() - 1));
        if (cost != kForbidden) cost = std::llround(static_cast<double>(cost) * factor);
      }
      if (random.chance(0.2)) problem.terminals = random_terminals(random, problem.graph, 0.5);
      if (random.chance(0.2))
        problem.costs[random.below(problem.costs.size())] = random.chance(0.5) ? 0 : kForbidden;
    }
  }
}

TEST_CASE("hubs with 10,000 edges are solved") {
  constexpr NodeId kSpokes = 10'000;
  std::vector<Ends> wheel;
  std::vector<Ends> three_hubs;
  for (NodeId spoke = 0; spoke < kSpokes; ++spoke) {
    wheel.insert(wheel.end(), {{kSpokes, spoke}, {spoke, (spoke + 1) % kSpokes}});
    for (NodeId hub = kSpokes; hub < kSpokes + 3; ++hub) three_hubs.push_back({hub, spoke});
  }
  Random random(1);
  for (const Costs kind : {Costs::unit, Costs::spread}) {
    const JoinCase problem = case_on(random, Graph(kSpokes + 1, wheel), kind, kind == Costs::unit ? 1 : 0.3);
    CHECK(solved_cost(problem) == oracle_cost(problem));
  }
  // Each spoke needs an edge, and one each will do when the hubs are not terminals.
  JoinCase problem{Graph(kSpokes + 3, three_hubs), std::vector<Cost>(3 * kSpokes, 1),
                   std::vector<NodeId>(kSpokes)};
  std::iota(problem.terminals.begin(), problem.terminals.end(), 0);
  CHECK(solved_cost(problem) == kSpokes);
}

TEST_CASE("a ring of 200,000 edges takes the shorter way between its two terminals") {
  constexpr NodeId kLength = 200'000;
  std::vector<Ends> ring(kLength);
  for (NodeId node = 0; node < kLength; ++node) ring[node] = {node, (node + 1) % kLength};
  CHECK(solved_cost({Graph(kLength, ring), std::vector<Cost>(kLength, 3), {5, 120'005}}) == 3 * 80'000);
}

TEST_CASE("sets may nest tens of thousands deep") {
  constexpr NodeId kRungs = 30'000;
  std::vector<Ends> ladder;
  for (NodeId node = 0; node < 2 * kRungs; ++node) {
    ladder.push_back({node, (node + 2) % (2 * kRungs)});
    if (node % 2 == 0) ladder.push_back({node, node + 1});
  }
  CHECK(solved_cost({Graph(2 * kRungs, ladder), std::vector<Cost>(ladder.size(), 1), {0, kRungs}}) ==
        kRungs / 2);
}

TEST_CASE("costs may add up to the greatest total") {
  for (int seed = 0; seed < 40; ++seed) {
    Random random(seed);
    JoinCase problem = case_on(random, Graph(test::town(60, seed)), Costs::spread, 0.5);
    const Cost cheapest = oracle_cost(problem);
    const Cost factor =
        kGreatestTotalCost / std::accumulate(problem.costs.begin(), problem.costs.end(), Cost{0});
    TJoinSolver solver(problem.graph);
    CHECK(solved_cost(solver, problem) == cheapest);
    for (Cost& cost : problem.costs) cost *= factor;
    CHECK(solved_cost(solver, problem) == cheapest * factor);
    CHECK(solved_cost(problem) == cheapest * factor);
  }
}

TEST_CASE("generated towns have their known sizes and shortest closed routes") {
  struct Known {
    int asked;
    std::size_t edges;
    Cost route;
  };
  for (const Known known : {Known{120, 115, 151573},
                            {1000, 1005, 1271059},
                            {10000, 10010, 12728659},
                            {100000, 99693, 126287672}}) {
    const Network network = test::town(known.asked, 1);
    CHECK(network.nodes[0].name == "0");
    CHECK(network.edges.size() == known.edges);
    const JoinCase problem = postman_case(network);
    CHECK(std::accumulate(problem.costs.begin(), problem.costs.end(), solved_cost(problem)) == known.route);
  }
}

TEST_CASE("a long solve reports its progress and can be cancelled, and the solver works afterwards") {
  const JoinCase problem = postman_case(test::town(30'000, 1));
  TJoinSolver solver(problem.graph);
  Progress progress;
  double reported = -1;
  progress.on_report = [&](std::string_view, double fraction) { reported = fraction; };
  progress.is_cancelled = [&] { return reported >= 0; };
  const Error error = test::error_from([&] { solver.solve(problem.costs, problem.terminals, progress); });
  CHECK(error.code() == ErrorCode::cancelled);
  CHECK((reported > 0 && reported < 1));
  CHECK(solved_cost(solver, problem) == solved_cost(problem));
}

TEST_CASE("the certificate accepts a solution, and rejects it with a wrong edge or a shifted value") {
  const JoinCase problem = postman_case(test::town(500, 1));
  join::Reduction reduction(problem.graph, problem.costs);
  REQUIRE(reduction.apply(problem.costs, problem.terminals));
  join::OddSets sets(reduction.core());
  Progress progress;
  REQUIRE(join::match_exposed_sets(sets, progress));
  const join::Solution solution = join::read_solution(sets);
  CHECK(join::proves_optimal(sets, solution));

  join::Solution wrong = solution;
  std::fill(wrong.exits.begin(), wrong.exits.end(), solution.exits.front());
  CHECK_FALSE(join::proves_optimal(sets, wrong));

  // Moving the whole of its value to a set's mate keeps the total, and overdraws some edge of the mate.
  int rejected = 0;
  for (const join::SetId set : solution.sets) {
    if (sets[set].parent != join::kNone) continue;
    join::OddSets shifted = sets;
    shifted.leader_of(set).level -= sets.value(set);
    shifted.leader_of(sets.top_at_head(sets[set].link)).level += sets.value(set);
    rejected += join::proves_optimal(shifted, solution) ? 0 : 1;
  }
  CHECK(rejected > 0);
}

}  // namespace
}  // namespace arcwalk

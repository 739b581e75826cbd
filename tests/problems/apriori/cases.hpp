#pragma once

// Random tour problems, and what brute force says of them. None of it uses the labels or the formulas.

#include <bit>
#include <numeric>

#include "problems/apriori/tours/tour.hpp"
#include "problems/route/coverage.hpp"
#include "support/networks.hpp"

namespace arcwalk::test {

using apriori::Tour;

enum class Chances : std::uint8_t { common, own, counted };

inline RouteProblem coverable_problem(const Network& network) {
  RouteProblem streets = problem_of(network, {0, 0});
  keep_coverable(streets);
  return streets;
}

/// Floyd and Warshall's table.
inline std::vector<std::vector<Cost>> all_distances(const RouteProblem& streets) {
  const Graph& graph = streets.graph;
  std::vector<std::vector<Cost>> table(graph.node_count(), std::vector<Cost>(graph.node_count(), kForbidden));
  for (NodeId node = 0; node < graph.node_count(); ++node) table[node][node] = 0;
  for (Arc arc{0}; arc.index < graph.arc_count(); ++arc.index) {
    table[graph.tail(arc)][graph.head(arc)] =
        std::min(table[graph.tail(arc)][graph.head(arc)], streets.cost(arc));
  }
  for (std::size_t via = 0; via < table.size(); ++via) {
    for (std::vector<Cost>& row : table) {
      for (std::size_t to = 0; to < table.size(); ++to)
        row[to] = std::min(row[to], row[via] + table[via][to]);
    }
  }
  return table;
}

/// Chances of exactly 0 and 1 are common.
inline apriori::Demand random_demand(Random& random, Chances kind, const RouteProblem& streets) {
  const std::size_t services = apriori::required_edges(streets).size();
  const auto draw = [&] { return random.between(0, 10) / 10.0; };
  std::vector<double> chances(kind == Chances::counted ? services + 1 : streets.required.size(), draw());
  if (kind != Chances::common) std::generate(chances.begin(), chances.end(), draw);
  if (kind != Chances::counted) return apriori::independent_demand(chances, services);
  chances[random.below(chances.size())] += 3;
  const double total = std::accumulate(chances.begin(), chances.end(), 0.0);
  for (double& chance : chances) chance /= total;
  return apriori::counted_demand(chances, services, streets.required.size());
}

struct TourCase {
  Progress progress;
  RouteProblem streets;
  Distances distances;
  apriori::TourProblem problem;
  std::vector<std::vector<Cost>> table;

  TourCase(Random& random, const Network& network, Chances kind)
      : streets(coverable_problem(network)),
        distances(streets.graph, streets.costs, progress),
        problem{streets, distances, apriori::required_edges(streets), random_demand(random, kind, streets)},
        table(all_distances(streets)) {}

  Tour random_tour(Random& random) const {
    Tour tour;
    for (const EdgeId edge : problem.edges) {
      const Arc arc = random.chance(0.5) ? Arc::along(edge) : Arc::against(edge);
      tour.push_back(apriori::can_serve(streets, arc) ? arc : arc.flipped());
    }
    random.shuffle(tour);
    return tour;
  }

  /// The length of the day whose present places are the bits of `present`.
  Cost day(const Tour& tour, unsigned present) const {
    Cost length = 0;
    NodeId at = streets.start;
    for (std::size_t place = 0; place < tour.size(); ++place) {
      if ((present >> place & 1U) == 0) continue;
      length += table[at][problem.in(tour[place])] + streets.cost(tour[place]);
      at = problem.out(tour[place]);
    }
    return length + table[at][streets.start];
  }

  double chance_of(const Tour& tour, unsigned present) const {
    const apriori::Demand& demand = problem.demand;
    const int count = std::popcount(present);
    double chance = demand.independent() ? 1 : demand.counts[count];
    for (int i = 0; !demand.independent() && i < count; ++i)
      chance *= (i + 1.0) / static_cast<double>(tour.size() - i);
    for (std::size_t place = 0; demand.independent() && place < tour.size(); ++place) {
      const double own = demand.chance[tour[place].edge()];
      chance *= (present >> place & 1U) != 0 ? own : 1 - own;
    }
    return chance;
  }

  double mean_of_all_days(const Tour& tour) const {
    double mean = 0;
    for (unsigned present = 0; present < 1U << tour.size(); ++present) {
      mean += chance_of(tour, present) * static_cast<double>(day(tour, present));
    }
    return mean;
  }
};

/// Plain for two trials in three, and otherwise with one-way, windy and optional edges.
inline Network network_for(int trial, Random& random, int most_edges) {
  const int edges = random.between(1, most_edges);
  const int nodes = random.between(1, edges + 1);
  return random_network(random, nodes, edges, trial / 3 % 3 == 0 ? Mix{0.2, 0.4, 0.2} : Mix{});
}

inline Chances chances_for(int trial) { return static_cast<Chances>(trial % 3); }

}  // namespace arcwalk::test

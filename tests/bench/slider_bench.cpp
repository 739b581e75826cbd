#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "api/api.hpp"
#include "bench/bench.hpp"
#include "bench/cities.hpp"
#include "model/random.hpp"
#include "model/verify.hpp"
#include "support/town.hpp"

namespace arcwalk::bench {
namespace {

constexpr int kMoves = 12;

/// Each street gets its own spread, of 5% to 50% either way, so that no two move in proportion.
Network with_spreads(Network network) {
  Random random(1);
  for (Edge& edge : network.edges) {
    const double length = edge.weight.expected();
    const double below = 0.05 + 0.45 * random.uniform();
    const double above = 0.05 + 0.45 * random.uniform();
    edge.weight = Weight::zigzag(length * (1 - below), length, length * (1 + above));
  }
  return network;
}

/// Mean seconds a move.
struct Times {
  double cold = 0;
  double warm = 0;

  /// Times `solve` afresh and with the cache, and checks that both give the same cost.
  template <class Solve>
  void add(int move, TJoinCache& cache, Solve&& solve) {
    double costs[2] = {};
    const double afresh = cpu_seconds([&] { costs[0] = solve(nullptr); });
    const double again = cpu_seconds([&] { costs[1] = solve(&cache); });
    verify_total(costs[0], costs[1], 0);
    // The first solve only fills the cache.
    cold += move == 0 ? 0 : afresh / kMoves;
    warm += move == 0 ? 0 : again / kMoves;
  }
};

void drag(const std::string& name, const Network& network, double step) {
  Times joins;
  Times requests;
  TJoinCache join_cache;
  TJoinCache request_cache;
  Progress progress;
  for (int move = 0; move <= kMoves; ++move) {
    api::Request request;
    request.alpha = 0.6 + move * step;
    const test::JoinCase problem = join_case_of(postman_on(network, request.alpha).problem);
    const auto& graph = problem.graph;
    joins.add(move, join_cache, [&](TJoinCache* cache) {
      return static_cast<double>(problem.cost_of(
          cache != nullptr ? cache->solve(graph, problem.costs, problem.terminals, progress)
                           : minimum_t_join(graph, problem.costs, problem.terminals, progress)));
    });
    requests.add(move, request_cache, [&](TJoinCache* cache) {
      return api::solve(network, request, progress, {}, cache).at("cost").get<double>();
    });
  }
  print_row({name, fmt::format("{}", step), duration(joins.cold), duration(joins.warm),
             ratio(joins.cold, joins.warm), duration(requests.cold), duration(requests.warm),
             ratio(requests.cold, requests.warm)});
}

void run_slider() {
  print_header({"Network", "Step of α", "Join, cold", "Join, warm", "Faster by", "Request, cold",
                "Request, warm", "Faster by"});
  const auto drag_twice = [](const std::string& name, const Network& network) {
    const Network uncertain = with_spreads(network);
    for (const double step : {0.01, 0.001}) drag(name, uncertain, step);
  };
  drag_twice("Town of 100,000", test::town(100'000, 1));
  for_each_map([&](const std::string& name, const Network& network) {
    if (name == "Porto") drag_twice(name, network);
  });
}

const Benchmark kSlider("slider", "solving again after a small change of α", run_slider);

}  // namespace
}  // namespace arcwalk::bench

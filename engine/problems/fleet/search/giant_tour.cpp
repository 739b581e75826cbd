#include "problems/fleet/search/giant_tour.hpp"

#include <utility>

#include "problems/fleet/search/settle.hpp"
#include "problems/route/legal/solve.hpp"

namespace arcwalk::fleet {
namespace {

/// With more classes than this, one tour serves for all.
constexpr std::uint32_t kMostToursOfClasses = 6;
/// Of a time limit.
constexpr double kShareForPostman = 0.15;

legal::QuickRoute postman_route(const Setup& setup, Owed owed, Progress& progress) {
  route::Options options;
  options.depot = node_as_value(kDepot, setup.network.nodes[setup.depot()].name);
  options.alpha = setup.options.alpha;
  options.seed = setup.options.seed;
  options.reachable = true;
  const Request request;
  Call call(setup.network, request, progress);
  return legal::quick_route(call, options, setup.terms.rules, std::move(owed));
}

/// Some tasks in the order in which a walk passes them. Any that it misses come last.
std::vector<WayId> order_along(const Ground& ground, const Walk& walk, std::span<const TaskId> tasks,
                               std::size_t edge_count) {
  const Instance& instance = ground.instance;
  std::vector<std::vector<TaskId>> waiting(edge_count);
  for (const TaskId task : tasks) waiting[instance.tasks[task].edge].push_back(task);
  std::vector<WayId> order;
  const auto serve_along = [&](TaskId task, Arc arc) {
    for (WayId way = instance.tasks[task].first_way; way < instance.tasks[task].end_way; ++way) {
      if (instance.streets[instance.ways[way].arc.index] != arc) continue;
      order.push_back(way);
      return true;
    }
    return false;
  };
  for (const Arc arc : walk.arcs) {
    std::vector<TaskId>& here = waiting[arc.edge()];
    const auto served =
        std::find_if(here.begin(), here.end(), [&](TaskId task) { return serve_along(task, arc); });
    if (served != here.end()) here.erase(served);
  }
  for (const TaskId task : tasks) {
    std::vector<TaskId>& missed = waiting[instance.tasks[task].edge];
    for (const TaskId other : std::exchange(missed, {})) order.push_back(instance.tasks[other].first_way);
  }
  choose_ways(ground, order);
  return order;
}

}  // namespace

GiantTour giant_tour(const Setup& setup, const Ground& ground, const Progress& progress) {
  const Instance& instance = setup.instance;
  std::vector<std::vector<TaskId>> classes(instance.rank_count);
  for (TaskId task = 0; task < instance.task_count(); ++task)
    classes[instance.tasks[task].rank].push_back(task);
  const bool is_one_for_all = instance.rank_count == 1 || instance.rank_count > kMostToursOfClasses;
  GiantTour giant;
  Walk walk;
  for (std::uint32_t rank = 0; rank < instance.rank_count; ++rank) {
    if (rank == 0 || !is_one_for_all) {
      std::vector<EdgeId> others;
      for (TaskId task = 0; task < instance.task_count() && !is_one_for_all; ++task) {
        if (instance.tasks[task].rank != rank) others.push_back(instance.tasks[task].edge);
      }
      Owed owed = setup.terms.owed;
      owed.forgive(others);
      Progress share = progress;
      if (const std::optional<double> limit = progress.time_limit())
        share.set_time_limit(kShareForPostman * *limit / (is_one_for_all ? 1 : instance.rank_count));
      legal::QuickRoute route = postman_route(setup, std::move(owed), share);
      walk = std::move(route.walk);
      if (is_one_for_all) giant.least_weight = route.unruled_bound;
    }
    giant.orders.push_back(order_along(ground, walk, classes[rank], setup.network.edges.size()));
  }
  return giant;
}

std::vector<WayId> GiantTour::whole() const {
  std::vector<WayId> ways;
  for (const std::vector<WayId>& order : orders) ways.insert(ways.end(), order.begin(), order.end());
  return ways;
}

}  // namespace arcwalk::fleet

#include "problems/fleet/bound/crossings.hpp"

namespace arcwalk::fleet {
namespace {

/// How many of `size` hold `amount`. A size of 0 proves nothing here: what cannot fit has been refused.
std::int64_t times_to_hold(Cost amount, Cost size) { return size <= 0 ? 0 : (amount + size - 1) / size; }

}  // namespace

void Region::join(const Region& other) {
  demand += other.demand;
  tasks += other.tasks;
  work += other.work;
  crossings += other.crossings;
  distance = std::min(distance, other.distance);
  has_refill = has_refill || other.has_refill;
  vehicles = std::max(vehicles, other.vehicles);
}

Crossings::Crossings(const Setup& setup)
    : graph_(setup.streets.problem.graph),
      depot_(setup.depot()),
      trip_cost_(setup.instance.cost_units.below(setup.options.trip_cost.value_or(0))),
      has_refills_(setup.instance.has_refills()),
      passing_(setup.edge_lengths()),
      streets_(graph_.edge_count()),
      is_refill_(graph_.node_count()) {
  const Instance& instance = setup.instance;
  std::vector<Cost> least;
  for (const Cost cost : passing_) least.insert(least.end(), 2, cost);
  for (const Task& task : std::span(instance.tasks).first(instance.task_count())) {
    Cost service = kForbidden;
    for (WayId way = task.first_way; way < task.end_way; ++way)
      service = std::min(
          service,
          instance.cost_units.below(setup.service_weight_of(instance.streets[instance.ways[way].arc.index])));
    for (Street* street : {&streets_[task.edge], &all_}) {
      ++street->passes;
      street->demand += instance.load_units.below(setup.demand_of(task.edge));
      street->work += service;
    }
    least[2 * task.edge] = least[2 * task.edge + 1] = std::min(least[2 * task.edge], service);
  }
  ShortestPaths paths(graph_, least);
  paths.run(depot_);
  for (NodeId node = 0; node < graph_.node_count(); ++node) distances_.push_back(paths.distance(node));
  for (const NodeId node : setup.terms.refills) is_refill_[node] = true;
}

Region Crossings::region_at(NodeId node) const {
  Region region{.distance = distances_[node], .has_refill = is_refill_[node]};
  for (const Arc arc : graph_.out(node)) {
    const Street& street = streets_[arc.edge()];
    region.join({street.demand, street.passes, 0, street.passes});
    if (graph_.head(arc) == node && arc.reversed()) close(arc.edge(), region);
  }
  return region;
}

void Crossings::close(EdgeId edge, Region& region) const {
  const Street& street = streets_[edge];
  region.join({-street.demand, -street.passes, street.work, -2 * street.passes});
}

std::int64_t Crossings::vehicles(const Region& region, const Limits& limits) const {
  const std::int64_t by_work = times_to_hold(region.work, limits.shift - 2 * region.distance - trip_cost_);
  return std::max(region.vehicles, std::min(region.tasks, by_work));
}

std::int64_t Crossings::extra_passes(const Region& region, const Limits& limits) const {
  if (region.tasks == 0) return 0;
  const std::int64_t by_load =
      region.has_refill ? 0 : times_to_hold(region.demand, limits.greatest_capacity());
  const std::int64_t visits =
      std::max({std::int64_t{1}, std::min(region.tasks, by_load), vehicles(region, limits)});
  return std::max(2 * visits - region.crossings, region.crossings % 2);
}

std::int64_t Crossings::fewest_trips(const Limits& limits) const {
  if (all_.passes == 0) return 0;
  if (has_refills_ || limits.are_alike())
    return std::max<std::int64_t>(1, times_to_hold(all_.demand, limits.greatest_capacity()));
  std::vector<Cost> capacities = limits.capacities;
  std::sort(capacities.begin(), capacities.end(), std::greater<>());
  std::int64_t trips = 0;
  Cost left = all_.demand;
  for (const Cost capacity : capacities) {
    ++trips;
    if ((left -= capacity) <= 0) return trips;
  }
  return trips + 1;
}

Cost Crossings::fixed_cost(const Limits& limits) const {
  return all_.work + trip_cost_ * std::max(fewest_trips(limits), times_to_hold(all_.work, limits.shift));
}

}  // namespace arcwalk::fleet

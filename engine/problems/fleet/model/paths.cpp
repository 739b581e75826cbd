#include "problems/fleet/model/paths.hpp"

namespace arcwalk::fleet {
namespace {

void settle_all(ShortestPaths& search) {
  while (search.settle_next() != kNoNode) continue;
}

}  // namespace

DepotPaths::DepotPaths(const Instance& instance, std::span<const Cost> costs)
    : outward_(instance.graph, costs),
      homeward_(instance.graph, costs, ShortestPaths::Direction::to_sources) {
  for (const NodeId place : instance.depot_places) {
    outward_.add_source(place, instance.trip_cost);
    homeward_.add_source(place);
  }
  settle_all(outward_);
  settle_all(homeward_);
  if (!instance.ends_at_tip) return;
  to_tip_.emplace(instance.graph, costs, ShortestPaths::Direction::to_sources);
  for (const NodeId tip : instance.refill_places) to_tip_->add_source(tip, homeward_.distance(tip));
  settle_all(*to_tip_);
}

std::vector<Cost> least_round_trips(const Instance& instance) {
  // On the way, a street may be served for less than passing it costs.
  std::vector<Cost> costs = instance.costs;
  for (const Way& way : instance.ways) {
    if (way.arc != kNoArc) costs[way.arc.index] = std::min(costs[way.arc.index], way.cost);
  }
  const DepotPaths paths(instance, costs);
  std::vector<Cost> trips(instance.task_count(), kForbidden);
  for (const Way& way : std::span(instance.ways).first(instance.refill().first_way)) {
    trips[way.task] = std::min(trips[way.task], paths.out_to(instance.places[way.from]) + way.cost +
                                                    paths.home_from(instance.places[way.to]));
  }
  return trips;
}

Cost longest_round_trip(const Instance& instance) {
  const std::vector<Cost> trips = least_round_trips(instance);
  return trips.empty() ? 0 : *std::max_element(trips.begin(), trips.end());
}

Tracer::Tracer(const Instance& instance)
    : instance_(instance), depot_(instance, instance.costs), search_(instance.graph, instance.costs) {}

Course Tracer::course_of(std::span<const WayId> ways) {
  Course course;
  if (ways.empty()) return course;
  NodeId at = kNoNode;
  const auto pass = [&](const std::vector<Arc>& arcs) {
    for (const Arc arc : arcs) course.steps.push_back({arc, false});
    if (!arcs.empty()) at = instance_.graph.head(arcs.back());
  };
  const auto refill = [&] { course.refills.push_back(static_cast<std::uint32_t>(course.steps.size())); };
  for (const WayId id : ways) {
    const Way& way = instance_.ways[id];
    const NodeId next = instance_.places[way.from];
    if (at == kNoNode) {
      pass(depot_.path_out(next));
    } else if (at != next) {
      search_.run(at, next);
      pass(search_.path(next));
    }
    instance_.is_refill(id) ? refill() : course.steps.push_back({way.arc, true});
    at = instance_.places[way.to];
  }
  pass(depot_.path_to_tip(at));
  if (instance_.ends_at_tip) refill();
  pass(depot_.path_home(at));
  return course;
}

Course Tracer::street_course_of(std::span<const WayId> ways) {
  const Course whole = course_of(ways);
  Course course;
  std::vector<std::uint32_t> kept_before{0};
  for (const Step step : whole.steps) {
    if (const Arc street = instance_.streets[step.arc.index]; street != kNoArc)
      course.steps.push_back({street, step.serves});
    kept_before.push_back(static_cast<std::uint32_t>(course.steps.size()));
  }
  for (const std::uint32_t steps : whole.refills) course.refills.push_back(kept_before[steps]);
  return course;
}

}  // namespace arcwalk::fleet

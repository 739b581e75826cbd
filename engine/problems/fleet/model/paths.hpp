#pragma once

// The shortest paths that a sequence of ways leaves implicit.

#include <optional>

#include "graph/shortest_paths.hpp"
#include "model/plan.hpp"
#include "problems/fleet/model/instance.hpp"

namespace arcwalk::fleet {

/// The ways from the depot to every place, and home again. It needs no tasks.
class DepotPaths {
 public:
  /// Both must outlive it. `costs` stands in for the instance's own.
  DepotPaths(const Instance& instance, std::span<const Cost> costs);

  /// With the cost of a trip. kForbidden where there is no way.
  Cost out_to(NodeId place) const { return outward_.distance(place); }
  /// By way of a tip, where a route must call at one.
  Cost home_from(NodeId place) const { return (to_tip_ ? *to_tip_ : homeward_).distance(place); }

  std::vector<Arc> path_out(NodeId place) const { return outward_.path(place); }
  /// Empty where a route need not call at a tip.
  std::vector<Arc> path_to_tip(NodeId place) const {
    return to_tip_ ? to_tip_->path(place) : std::vector<Arc>();
  }
  std::vector<Arc> path_home(NodeId place) const { return homeward_.path(place); }

 private:
  ShortestPaths outward_;
  ShortestPaths homeward_;
  std::optional<ShortestPaths> to_tip_;
};

/// For each task, the least that a route which serves it can cost.
std::vector<Cost> least_round_trips(const Instance& instance);
/// The greatest of those.
Cost longest_round_trip(const Instance& instance);

/// A tour with every arc of the instance's graph that it passes.
struct Course {
  /// Here a step's arc is one of the instance's graph.
  std::vector<Step> steps;
  /// For each call at a refill node, the number of steps before it.
  std::vector<std::uint32_t> refills;
};

class Tracer {
 public:
  /// The instance must outlive it.
  explicit Tracer(const Instance& instance);

  const DepotPaths& depot_paths() const { return depot_; }
  /// A gap that no path spans is left as a jump.
  Course course_of(std::span<const WayId> ways);
  /// The same on the network: turns are no steps there.
  Course street_course_of(std::span<const WayId> ways);

 private:
  const Instance& instance_;
  DepotPaths depot_;
  ShortestPaths search_;
};

}  // namespace arcwalk::fleet

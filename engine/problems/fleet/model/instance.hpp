#pragma once

// The fleet's problem in whole numbers.
//
// A *task* is one pass that a street is owed. It can be done in a few *ways*: in either direction, and under
// turn rules in each state of the turn graph. A route is a sequence of ways, joined by shortest paths that
// stay implicit. A call at a refill node is a way too, of the one task that may be done any number of times.
//
// A *spot* is a place at which some way begins or ends. Two more stand for leaving the depot and for coming
// home, so that the cost of the first trip and the last call at a tip are just part of a distance.

#include <algorithm>
#include <vector>

#include "graph/graph.hpp"
#include "problems/fleet/model/units.hpp"

namespace arcwalk::fleet {

using Spot = std::uint32_t;
using WayId = std::uint32_t;
using TaskId = std::uint32_t;

inline constexpr Spot kStart = 0;
inline constexpr Spot kFinish = 1;

/// The gap between two spots that no path joins. It is above any other, and a route's sum of them fits.
inline constexpr Cost kNoPath = Cost{1} << 45;

struct Way {
  Spot from = 0;
  Spot to = 0;
  Cost cost = 0;
  TaskId task = 0;
  /// In a reversible instance, the way that does the same task backward.
  WayId reverse = 0;
  /// Of `Instance::graph`. kNoArc for a refill.
  Arc arc;
};

struct Task {
  Cost demand = 0;
  /// Its priority class, counted from 0 with none skipped.
  std::uint32_t rank = 0;
  WayId first_way = 0;
  WayId end_way = 0;
  EdgeId edge = kNoEdge;
};

/// One vehicle's route.
struct Tour {
  /// It matters only where the vehicles differ.
  std::uint32_t vehicle = 0;
  std::vector<WayId> ways;
  /// The search multiplies the price of breaking this vehicle's limits by it.
  double strain = 1;
};
using Tours = std::vector<Tour>;

/// How many vehicles there are, and what each can do.
struct Limits {
  /// One for all, or one for each vehicle.
  std::vector<Cost> capacities{kNoLimit};
  /// 0 for as many as are needed.
  std::size_t vehicles = 0;
  Cost shift = kNoLimit;
  bool balance = false;

  Cost capacity_of(const Tour& tour) const { return capacities[are_alike() ? 0 : tour.vehicle]; }
  Cost greatest_capacity() const { return *std::max_element(capacities.begin(), capacities.end()); }
  bool are_alike() const { return capacities.size() == 1; }
};

struct Instance {
  /// The network's graph, or under turn rules the turn graph. Its nodes are *places*.
  Graph graph;
  /// One for each arc of `graph`: what passing it costs, and the network's arc, which a turn lacks.
  std::vector<Cost> costs;
  std::vector<Arc> streets;
  /// The places of the depot, and those of the refill nodes that a route can call at.
  std::vector<NodeId> depot_places;
  std::vector<NodeId> refill_places;
  bool ends_at_tip = false;
  Cost trip_cost = 0;

  /// For each spot. Spots that are near each other mostly have near numbers.
  std::vector<NodeId> places;
  /// The last of them is the refill, which has no ways where there are no refill nodes.
  std::vector<Task> tasks;
  std::vector<Way> ways;
  std::uint32_t rank_count = 1;
  /// Any stretch of a route costs the same backward.
  bool is_reversible = false;

  Units cost_units;
  Units load_units;

  TaskId task_count() const { return static_cast<TaskId>(tasks.size() - 1); }
  const Task& refill() const { return tasks.back(); }
  bool has_refills() const { return refill().first_way < refill().end_way; }
  bool is_refill(WayId way) const { return way >= refill().first_way; }
  const Task& task_of(WayId way) const { return tasks[ways[way].task]; }
};

}  // namespace arcwalk::fleet

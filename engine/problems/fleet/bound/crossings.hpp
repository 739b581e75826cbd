#pragma once

// How often a plan must cross the rim of a *region*, a set of nodes without the depot (Belenguer and
// Benavent, 2003). Each trip that serves a street there goes in and comes out, and so the rim is crossed an
// even number of times, and at least twice for each trip that the region's demand or work needs. The
// crossings that serve a street are known. All others are *extra passes*, and those are what a plan costs
// beyond its services.
//
// This view of the streets knows no directions and no turns, and all its numbers are rounded down. So what
// holds for it holds for every plan.

#include "problems/fleet/model/setup.hpp"

namespace arcwalk::fleet {

struct Region {
  /// Of the streets that touch it.
  Cost demand = 0;
  std::int64_t tasks = 0;
  /// What serving the streets within it costs.
  Cost work = 0;
  /// The passes that are owed to the streets on its rim.
  std::int64_t crossings = 0;
  /// From the depot.
  Cost distance = kForbidden;
  bool has_refill = false;
  /// So many vehicles are known to enter some part of it.
  std::int64_t vehicles = 0;

  /// Takes in another region that shares no node with it. `Crossings::close` must hear of the edges between.
  void join(const Region& other);
};

class Crossings {
 public:
  /// The setup must outlive it.
  explicit Crossings(const Setup& setup);

  const Graph& graph() const { return graph_; }
  NodeId depot() const { return depot_; }
  /// For each edge, what an extra pass costs. kForbidden where none can be made.
  std::span<const Cost> passing_costs() const { return passing_; }
  std::int64_t passes(EdgeId edge) const { return streets_[edge].passes; }
  std::int64_t task_count() const { return all_.passes; }
  /// kForbidden for a node that no route reaches.
  Cost distance(NodeId node) const { return distances_[node]; }

  Region region_at(NodeId node) const;
  /// For an edge that lay on the rims of two regions, and lies within the one that they have become.
  void close(EdgeId edge, Region& region) const;
  /// How many vehicles its work needs, in what the way there and back leaves of their shifts.
  std::int64_t vehicles(const Region& region, const Limits& limits) const;
  /// The least number of extra passes across its rim.
  std::int64_t extra_passes(const Region& region, const Limits& limits) const;

  /// The fewest trips that can carry all the demand. Without refills that is a number of vehicles, which for
  /// vehicles that differ is one too many where all together fall short.
  std::int64_t fewest_trips(const Limits& limits) const;
  /// What the services and the trips cost, whatever the plan.
  Cost fixed_cost(const Limits& limits) const;

 private:
  struct Street {
    std::int64_t passes = 0;
    Cost demand = 0;
    Cost work = 0;
  };

  const Graph& graph_;
  NodeId depot_;
  Cost trip_cost_;
  bool has_refills_;
  std::vector<Cost> passing_;
  std::vector<Street> streets_;
  std::vector<Cost> distances_;
  std::vector<bool> is_refill_;
  Street all_;
};

}  // namespace arcwalk::fleet

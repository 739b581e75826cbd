#pragma once

// Small fleet problems in whole numbers, and their best plans by exhaustive search. It walks the network arc
// by arc, and shares nothing with the engine's tasks, distances or turn graph.

#include "support/legal_routes.hpp"

namespace arcwalk::test {

/// The depot is node 0. The network's attributes are its passes, demand, service weight and class.
struct FleetCase {
  Network network;
  Rulebook rules;
  int vehicles = 0;
  std::vector<int> capacities;
  std::optional<int> shift;
  bool balance = false;
  std::vector<NodeId> refills;
  bool tips = false;
  int trip_cost = 0;

  /// As JSON text. `more` holds further members, each after a comma.
  std::string options(const std::string& more = "") const;
};

/// Each kind of limit and rule is there or not by chance. At most `most_passes` are owed.
FleetCase random_fleet_case(int seed, int most_passes);

struct BestPlan {
  int longest = 0;
  int cost = 0;
};

/// Nothing when there is no plan.
std::optional<BestPlan> exhaustive_plan(const FleetCase& asked);

}  // namespace arcwalk::test

#pragma once

#include "problems/solution.hpp"

namespace arcwalk::fleet {

/// What one route of the plan comes to.
struct Figures {
  /// Its streets, its turns and its trips.
  double cost = 0;
  double turn_cost = 0;
  /// What its serving steps cost.
  double service_cost = 0;
  /// The demand that it serves, over all its trips.
  double load = 0;
  std::optional<double> capacity;
  /// Along the ground, where the network lies on Earth.
  std::optional<double> metres;
  /// The greatest α at which it keeps its capacity and its shift.
  double belief = 1;
  /// For each call at a refill node, the number of steps before it.
  std::vector<std::uint32_t> refills;
  std::vector<double> trip_loads;
};

/// When the last street of a priority class is served, if all vehicles leave together.
struct Clearance {
  std::uint32_t priority = 1;
  double clear = 0;

  void fields(Fields& field) {
    field("class", priority);
    field("clear", clear);
  }
};

/// Where the vehicles differ, route i is that of vehicle i, and one that stays at home has no steps.
struct Solution : arcwalk::Solution {
  double cost = 0;
  double longest = 0;
  /// No plan costs less, or with --balance, none has a shorter longest route.
  double lower_bound = 0;
  /// One for each route of the plan.
  std::vector<Figures> figures;
  /// Empty unless there are priority classes.
  std::vector<Clearance> classes;
  NodeId depot = kNoNode;

  std::size_t vehicles_used() const;

  std::vector<std::string> routes_in_words(const Network& network) const override;
  void fields(Fields& field) override;
};

}  // namespace arcwalk::fleet

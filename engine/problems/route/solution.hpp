#pragma once

#include "problems/solution.hpp"

namespace arcwalk::route {

/// The best route found over the same streets with no turn rules.
struct Unruled {
  double cost = 0;
  bool optimal = false;

  void fields(Fields& field) {
    field("cost", cost);
    field("optimal", optimal);
  }
};

/// Its plan has one route, whose first passes of each required edge serve it.
struct Solution : arcwalk::Solution {
  double cost = 0;
  /// No route weighs less.
  double lower_bound = 0;
  /// What the serving steps weigh, all the others, and the turns. They add up to the cost.
  double required_length = 0;
  double repeated_length = 0;
  double turn_cost = 0;
  std::uint32_t u_turns = 0;
  /// Those of `left_out` that a route could cover but for barriers, and but for turn rules.
  std::vector<EdgeId> left_out_by_barriers;
  std::vector<EdgeId> left_out_by_turns;
  /// Only where turn rules apply.
  std::optional<Unruled> unruled;

  const Route& route() const { return plan.routes.front(); }

  void fields(Fields& field) override {
    total_fields(field);
    field("without_turn_rules", unruled, Fields::Absent::left_out);
    field.only_route("walk", plan, Fields::Serves::owed_passes);
  }

 protected:
  void total_fields(Fields& field) {
    field("cost", cost);
    field("lower_bound", lower_bound);
    field("required_length", required_length);
    field("repeated_length", repeated_length);
    field("turn_cost", turn_cost);
    field("u_turns", u_turns);
    field.edges("left_out", left_out);
    field.edges("left_out_by_barriers", left_out_by_barriers);
    field.edges("left_out_by_turns", left_out_by_turns);
  }
};

}  // namespace arcwalk::route

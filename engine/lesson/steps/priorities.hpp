#pragma once

// Kramberger and Žerovnik's route, leg by leg.

#include "lesson/steps/postman.hpp"

namespace arcwalk::lesson {

struct PriorityStop {
  NodeId node = 0;
  /// How many arcs the route has walked when it first gets there.
  std::size_t place = 0;
  /// Nothing where the plain route never gets there.
  std::optional<double> plain_arrival;
  /// The cost of each unit of delay, if there are such costs.
  std::optional<double> delay_cost;
};

/// `stops` are in the order of their priority. `proven` says that no route does better.
Steps priority_steps(const SolvedRoute& route, std::span<const PriorityStop> stops, bool proven);

}  // namespace arcwalk::lesson

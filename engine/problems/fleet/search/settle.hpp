#pragma once

// What need not be searched: given the order of a route's tasks, dynamic programming finds the best way to do
// each (Vidal, 2017), and the best places for its refills.

#include "problems/fleet/search/standing.hpp"

namespace arcwalk::fleet {

struct Refill {
  /// What it adds to the gap.
  Cost detour = 0;
  WayId way = 0;
};

/// For the gap between two tasks. There must be a refill node.
Refill cheapest_refill(const Ground& ground, Spot tail, Spot head);

/// Replaces each way by the best one of its task.
void choose_ways(const Ground& ground, std::vector<WayId>& ways);

/// Sets the refills anew, for the least detour and `overload_price` for each unit above the capacity.
void place_refills(const Ground& ground, double overload_price, Tour& tour);

}  // namespace arcwalk::fleet

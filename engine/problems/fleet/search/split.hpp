#pragma once

// Route first, cluster second: cuts one long order of all tasks into routes.

#include "problems/fleet/search/standing.hpp"

namespace arcwalk::fleet {

/// The best routes for the first so many tasks of an order.
struct Cut {
  Cost cost = 0;
  /// The number of tasks before the last of those routes.
  std::size_t before = 0;
};

/// Ulusoy's split, for vehicles that are alike and as many as needed: a cut for each number of tasks from 0.
std::vector<Cut> cheapest_cuts(const Ground& ground, std::span<const WayId> order);
/// The routes of the last of these cuts.
Tours tours_between(std::span<const Cut> cuts, std::span<const WayId> order);

/// Routes that follow the order, and keep the limits if they can. There are never more than there are
/// vehicles: the limits give way first. With --balance, they are about equally long.
Tours split(const Ground& ground, std::span<const WayId> order);

}  // namespace arcwalk::fleet

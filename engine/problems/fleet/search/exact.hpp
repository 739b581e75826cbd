#pragma once

// The optimum for a few tasks, by dynamic programming over their subsets: first the cheapest single route for
// each subset, and then the best way to share all tasks among the vehicles.

#include "model/progress.hpp"
#include "problems/fleet/search/standing.hpp"

namespace arcwalk::fleet {

bool is_small_enough_to_enumerate(const Instance& instance);

/// Nothing when no plan keeps the limits.
std::optional<Tours> exact_tours(const Ground& ground, const Progress& progress);

}  // namespace arcwalk::fleet

#pragma once

// Cuts one tour into districts at no cost.
//
// The arcs that a closed tour passes balance at every place. So does any part of them that is a circulation,
// and so does the rest, and each is a closed tour again if it hangs together. A minimum-cost flow finds the
// circulation that differs least from one geographic half. Halving again gives any number of districts, whose
// tours together pass exactly what the one did. Only the ways from the depot are new.

#include "model/progress.hpp"
#include "problems/fleet/search/standing.hpp"

namespace arcwalk::fleet {

/// The order's tasks in `count` districts of about equal work, each in the order of a tour that begins near
/// the depot. Districts that follow each other mostly touch. Some may be empty.
std::vector<std::vector<WayId>> districts_of(const Ground& ground, Tracer& tracer,
                                             std::span<const WayId> order, std::size_t count,
                                             const Progress& progress);

}  // namespace arcwalk::fleet

#pragma once

// The two constructions that a course teaches. Both need vehicles that are alike, and use as many as it
// takes.

#include "problems/fleet/workshop.hpp"

namespace arcwalk::fleet {

/// Path scanning (Golden, DeArmon and Baker, 1983). A vehicle serves the nearest street that still fits, and
/// goes home when none does. Of streets equally near it takes the one that ends farthest from the depot while
/// it is less than half full, and afterwards the nearest. Classes are served one after another.
/// Empty where some street fits no vehicle by this rule.
Tours scan_paths(const Workshop& workshop, const Progress& progress);

/// The postman's order, which Ulusoy's split (1985) cuts.
std::vector<WayId> postman_order(const Workshop& workshop, const Progress& progress);

Tours textbook_tours(const Workshop& workshop, Heuristic heuristic, const Progress& progress);

}  // namespace arcwalk::fleet

#pragma once

// Legal routes that are quick to make and cannot fail, for when there is no time or nothing better works.

#include "model/progress.hpp"
#include "model/walk.hpp"
#include "problems/route/legal/legal_problem.hpp"

namespace arcwalk::legal {

/// For each move, the passes of a task that are to be done on it. Each task takes the directions in which
/// `guide` first passes its edge, where it can.
Counts services_like(const LegalProblem& problem, const Walk& guide);

/// Balanced counts as a route. Each piece that does not hang together with the rest gets a way to its nearest
/// neighbour and back.
Itinerary joined_by_detours(const LegalProblem& problem, Counts counts);

/// A route with these services. One flow balances them, by whatever ways are near once `progress` says to
/// stop.
Itinerary hasty_itinerary(const LegalProblem& problem, const Counts& services, const Progress& progress);

}  // namespace arcwalk::legal

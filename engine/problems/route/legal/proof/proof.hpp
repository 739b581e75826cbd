#pragma once

// Closes the gap between the best legal route and its bound, by branch and cut.
//
// Each move has a column for its count. Rows balance each place and have each task done. Two kinds of cut
// follow from what a route is:
//
// - Where an odd number of passes are owed on the border of some junctions, it makes one more: see
// crossings.hpp.
// - It reaches each task from the source. So for any set of places without the source, it either enters the
// set, or
//   does the task by moves that begin outside it.

#include <functional>

#include "lp/branch_and_cut.hpp"
#include "problems/route/legal/bound.hpp"

namespace arcwalk::legal {

/// What the proof shares with the search.
struct Prover {
  /// The best route, which `look_near` and `offer` may improve.
  const Itinerary& best;
  /// Hears a route that a relaxation has spelled out.
  std::function<void(Itinerary)> offer;
  /// Looks for a route near counts that need not be whole.
  std::function<void(std::span<const double> counts)> look_near;
  std::function<void(Cost)> on_bound;
};

/// Returns a bound that is at least the one `known`.
Cost prove_by_cuts(const LegalProblem& problem, const Crossings& crossings, const PricedBound& known,
                   const Prover& prover, const lp::Budget& budget);

}  // namespace arcwalk::legal

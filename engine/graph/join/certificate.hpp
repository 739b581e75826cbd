#pragma once

#include "graph/join/matching.hpp"

namespace arcwalk::join {

/// True when the values of the sets prove that the solution is a cheapest join of the core: it is a
/// join, the sets are odd, no value is negative, no edge is overdrawn, and the values add up to its length.
/// Debug builds assert this after every solve.
bool proves_optimal(const OddSets& sets, const Solution& solution);

}  // namespace arcwalk::join

#pragma once

// A closer bound: the cheapest fractional extra passes that give every region its due. Regions that are left
// short are found by growing them greedily, and by a cut tree for those of odd parity. The bound is checked
// in whole numbers, as all from lp/ are.

#include "problems/fleet/bound/crossings.hpp"

namespace arcwalk::fleet {

/// No plan within these limits costs less. `best` is the cost of some plan, and `seconds` the counted work to
/// spend, as in lp::Budget.
Cost bound_by_cuts(const Crossings& crossings, const Limits& limits, Cost best, double seconds,
                   Progress& progress);

}  // namespace arcwalk::fleet

#pragma once

// A bound in nearly linear time. The nodes beyond any distance from the depot fall into regions. A region
// that lasts over a range of distances can charge that range to each of its extra passes, since no street is
// charged more than it is long. What is left of the streets' lengths then pays for evening out the odd
// junctions, by the postman's T-join.

#include "problems/fleet/bound/crossings.hpp"

namespace arcwalk::fleet {

/// No plan within these limits costs less.
Cost bound_by_rings(const Crossings& crossings, const Limits& limits, Progress& progress);

}  // namespace arcwalk::fleet

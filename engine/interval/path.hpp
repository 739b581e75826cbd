#pragma once

// The interval shortest route: the least midpoint, with ties to the lower upper bound. Midpoints and
// half-widths both add along a route, so the paper's labels [u, k, Δ] find it exactly.

#include <optional>

#include "interval/labelling.hpp"

namespace arcwalk {

struct IntervalPath {
  Walk walk;
  Standing standing;
  /// For every node that the start reaches.
  Labelling labelling;
};

/// Nothing when no route joins the ends.
std::optional<IntervalPath> interval_path(const Network& network, const ArcBounds& bounds, Ends ends);

}  // namespace arcwalk

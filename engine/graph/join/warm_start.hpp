#pragma once

#include <optional>
#include <vector>

#include "graph/join/matching.hpp"

namespace arcwalk::join {

/// A few hundred of the core's lengths, evenly spread: enough to tell how far the costs have moved.
std::vector<Cost> sample_lengths(const Core& core);

/// The factor by which the lengths have grown, unless they are too far out of proportion for a warm
/// start to pay.
std::optional<double> common_growth(std::span<const Cost> before, std::span<const Cost> after);

/// Fits the sets of the `last` solution to the core's new lengths and terminals.
///
/// Inside a set, tight edges fix the values of the children, so those are worked out anew from the
/// smallest sets up. A set falls apart where that gives a negative value or overdraws an edge. Mates
/// stay matched where their edge can be made tight. What is left exposed is for `match_exposed_sets`.
void warm_start(OddSets& sets, const Solution& last, double growth);

}  // namespace arcwalk::join

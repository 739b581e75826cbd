#pragma once

// A sweep in words.

#include <string>

#include "api/request.hpp"
#include "postman/sweep/runs.hpp"

namespace arcwalk::api {

struct SweepFindings {
  sweep::Envelope envelope;
  /// Every breakpoint is proven, and so is the answer on a distribution-shortest route.
  bool exact = false;
  /// A route is distribution-shortest: exactly, or for curved weights within the error bound.
  bool has_one_route = false;
  std::optional<std::array<sweep::Witness, 2>> disagreement;
  /// The belief of finishing within the request's `within`.
  std::optional<double> belief;
};

/// The weight whose inverse distribution runs through the segments, as the simplest kind that fits.
Weight distribution_of(std::span<const sweep::Segment> segments);

std::vector<std::string> sweep_summary(const Network& network, const Request& request,
                                       const sweep::WeightCurves& curves, const SweepFindings& found);

void add_sweep_warnings(const Network& network, const sweep::WeightCurves& curves, const SweepFindings& found,
                        std::vector<std::string>& warnings);

}  // namespace arcwalk::api

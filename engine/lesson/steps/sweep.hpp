#pragma once

// Zhang and Peng's route for every α, segment by segment.

#include <optional>
#include <span>

#include "lesson/steps/steps.hpp"

namespace arcwalk::lesson {

/// A range of α with one route throughout.
struct SweptSegment {
  Interval alpha;
  /// The route's weight at the two ends.
  Interval cost;
  /// A large sweep has none.
  std::optional<Walk> walk;
  /// The edges that it passes more often, less often, or the other way than the segment before.
  std::vector<EdgeId> more;
  std::vector<EdgeId> fewer;
  std::vector<EdgeId> turned;
};

/// `exact` says that each segment's route is proven shortest throughout.
Steps sweep_steps(const Network& network, std::span<const SweptSegment> segments, bool exact);

}  // namespace arcwalk::lesson

#pragma once

// From the user's numbers to whole ones, for a problem with limits.
//
// Decimals become whole numbers exactly, so 0.1 + 0.2 fits a capacity of 0.3. Any other number is rounded up
// where a limit must be kept, and down where a bound must stay true.

#include <span>

#include "graph/cost.hpp"

namespace arcwalk::fleet {

/// What all the values of one scale may add up to. No shortest path is longer.
inline constexpr double kGreatestSum = 1e13;
/// The limit of what has none.
inline constexpr Cost kNoLimit = Cost{1} << 61;

class Units {
 public:
  Units() = default;
  /// Infinite values play no part. Where the others lie too far apart to keep their digits, those above
  /// `ceiling` count as that much.
  Units(std::span<const double> values, double ceiling);

  /// kForbidden for an infinite value.
  Cost above(double value) const;
  Cost below(double value) const;
  /// The greatest total that keeps a limit.
  Cost within(double limit) const;
  /// The least that a total can count if it is at least `bound`.
  Cost total_below(double bound) const;
  double value(double count) const;
  double value(Cost count) const { return value(static_cast<double>(count)); }

  bool has_ceiling() const { return ceiling_ != std::numeric_limits<double>::infinity(); }
  /// No value was rounded.
  bool is_exact() const { return is_exact_; }
  /// Every value `survives_rounding`, or is above the ceiling.
  bool is_faithful() const { return is_faithful_; }

 private:
  void fit(std::span<const double> values);

  double ceiling_ = std::numeric_limits<double>::infinity();
  double factor_ = 1;
  Cost divisor_ = 1;
  bool is_exact_ = true;
  bool is_faithful_ = true;
};

}  // namespace arcwalk::fleet

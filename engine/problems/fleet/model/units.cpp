#include "problems/fleet/model/units.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/numbers.hpp"
#include "problems/fleet/terms.hpp"

namespace arcwalk::fleet {
namespace {

/// The error of computing a weight, as a share of it.
constexpr double kNoise = 2e-15;

}  // namespace

Units::Units(std::span<const double> values, double ceiling) {
  fit(values);
  if (is_faithful_ || !(ceiling > 0)) return;
  ceiling_ = ceiling;
  fit(values);
}

void Units::fit(std::span<const double> values) {
  double total = 0;
  for (const double value : values) total += std::isinf(value) ? 0 : std::min(value, ceiling_);
  factor_ = total > 0 ? power_of_ten_within(std::min(kGreatestSum / total, 1e300)) : 1;
  divisor_ = 1;
  is_exact_ = is_faithful_ = true;
  Cost divisor = 0;
  for (const double value : values) {
    if (std::isinf(value)) continue;
    const Cost count = above(value);
    divisor = std::gcd(divisor, count);
    if (count == below(value)) continue;
    is_exact_ = false;
    is_faithful_ = is_faithful_ && survives_rounding(value, 1 / factor_);
  }
  if (is_exact_ && divisor > 0) divisor_ = divisor;
}

Cost Units::above(double value) const {
  if (std::isinf(value)) return kForbidden;
  return static_cast<Cost>(std::ceil(std::min(value, ceiling_) * factor_ * (1 - kNoise))) / divisor_;
}

Cost Units::below(double value) const {
  if (std::isinf(value)) return kForbidden;
  return static_cast<Cost>(std::min(value, ceiling_) * factor_ * (1 + kNoise)) / divisor_;
}

Cost Units::within(double limit) const {
  const double count = limit * factor_ * (1 + (is_exact_ ? kNoise : kLimitTolerance));
  return count < static_cast<double>(kNoLimit) ? static_cast<Cost>(count) / divisor_ : kNoLimit;
}

Cost Units::total_below(double bound) const {
  constexpr double kErrorOfSum = 1e-12;
  const double count = bound * factor_ / static_cast<double>(divisor_) * (1 - kErrorOfSum);
  return static_cast<Cost>(is_exact_ ? std::ceil(count) : count);
}

double Units::value(double count) const { return tidy(count * static_cast<double>(divisor_) / factor_); }

}  // namespace arcwalk::fleet

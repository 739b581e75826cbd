#include "graph/cost.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace arcwalk {
namespace {

/// A double carries almost 16 digits; the last three are left to the error of computing a weight.
constexpr double kUsualGreatestCost = 1e13;
/// Up to here, a few costs still add up exactly as doubles, which the relaxations rely on.
constexpr double kGreatestCost = 1e15;
constexpr double kHarmlessShare = 1e-6;

struct Extent {
  double greatest = 0;
  double total = 0;
  bool whole = true;
};

Extent extent_of(std::span<const double> weights) {
  Extent extent;
  for (const double weight : weights) {
    if (std::isinf(weight)) continue;
    extent.greatest = std::max(extent.greatest, weight);
    extent.total += weight;
    extent.whole = extent.whole && weight == std::floor(weight);
  }
  return extent;
}

/// Weights times a factor, each at its nearest whole number.
struct Rounded : ScaledCosts {
  /// No weight has moved by a millionth of itself, however light it is.
  bool fine = true;
};

Rounded rounded_at(std::span<const double> weights, double factor) {
  Rounded rounded;
  rounded.unit = 1 / factor;
  rounded.costs.reserve(weights.size());
  for (const double weight : weights) {
    rounded.costs.push_back(std::isinf(weight) ? kForbidden : std::llround(weight * factor));
    if (std::isinf(weight)) continue;
    const double error = std::abs(static_cast<double>(rounded.costs.back()) - weight * factor) * rounded.unit;
    rounded.rounding = std::max(rounded.rounding, error);
    rounded.fine = rounded.fine && error <= kHarmlessShare * weight;
    rounded.faithful = rounded.faithful && survives_rounding(weight, error);
  }
  return rounded;
}

void round_down(std::span<const double> weights, double factor, ScaledCosts& scaled) {
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (!std::isinf(weights[i])) scaled.costs[i] = static_cast<Cost>(weights[i] * factor);
  }
  scaled.rounding = scaled.unit;
}

void remove_common_divisor(double factor, ScaledCosts& scaled) {
  Cost divisor = 0;
  for (const Cost cost : scaled.costs) {
    if (cost != kForbidden) divisor = std::gcd(divisor, cost);
    if (divisor == 1) return;
  }
  if (divisor == 0) return;
  for (Cost& cost : scaled.costs) {
    if (cost != kForbidden) cost /= divisor;
  }
  scaled.unit = static_cast<double>(divisor) / factor;
}

}  // namespace

ScaledCosts scale_to_costs(std::span<const double> weights, double heaviest_route) {
  const Extent extent = extent_of(weights);
  const double room = std::min({static_cast<double>(kGreatestTotalCost) / extent.total,
                                static_cast<double>(kGreatestRouteCost) / heaviest_route, 1e300});
  const double usual = power_of_ten_within(std::min(room, kUsualGreatestCost / extent.greatest));
  const double finest = power_of_ten_within(std::min(room, kGreatestCost / extent.greatest));

  double factor = extent.whole && finest >= 1 ? 1 : usual;
  Rounded scaled = rounded_at(weights, factor);
  if (!scaled.fine && finest > factor) {
    factor = finest;
    scaled = rounded_at(weights, factor);
  }
  if (!scaled.faithful) round_down(weights, factor, scaled);
  remove_common_divisor(factor, scaled);
  return {static_cast<Scale>(scaled), std::move(scaled.costs)};
}

double power_of_ten_within(double most) {
  double power = 1;
  while (power * 10 <= most) power *= 10;
  while (power > most) power /= 10;
  return power;
}

bool survives_rounding(double weight, double error) {
  return error <= kHarmlessShare * std::max(weight, 1.0);
}

bool costs_alike_both_ways(std::span<const Cost> costs) {
  for (std::size_t arc = 0; arc < costs.size(); arc += 2) {
    if (costs[arc] != costs[arc + 1]) return false;
  }
  return true;
}

Cost total_cost(std::span<const Cost> costs, std::span<const Arc> arcs) {
  Cost total = 0;
  for (const Arc arc : arcs) total += costs[arc.index];
  return total;
}

}  // namespace arcwalk

#include "graph/cost.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace arcwalk {
namespace {

/// A double carries almost 16 digits; the last three are left to the error of computing a weight.
constexpr double kGreatestCost = 1e13;

/// The power of ten to multiply by. It is found by multiplication, which rounds alike everywhere.
double scale_for(std::span<const double> weights) {
  double greatest = 0;
  double total = 0;
  bool whole = true;
  for (const double weight : weights) {
    if (std::isinf(weight)) continue;
    greatest = std::max(greatest, weight);
    total += weight;
    whole = whole && weight == std::floor(weight);
  }
  constexpr auto kGreatestTotal = static_cast<double>(kGreatestTotalCost);
  if (whole && total <= kGreatestTotal) return 1;
  const double most = std::min({kGreatestCost / greatest, kGreatestTotal / total, 1e300});
  double scale = 1;
  while (scale * 10 <= most) scale *= 10;
  while (scale > most) scale /= 10;
  return scale;
}

}  // namespace

ScaledCosts scale_to_costs(std::span<const double> weights) {
  const double scale = scale_for(weights);
  std::vector<Cost> costs;
  costs.reserve(weights.size());
  Cost factor = 0;
  double rounding = 0;
  for (const double weight : weights) {
    costs.push_back(std::isinf(weight) ? kForbidden : std::llround(weight * scale));
    if (costs.back() == kForbidden) continue;
    if (factor != 1) factor = std::gcd(factor, costs.back());
    rounding = std::max(rounding, std::abs(static_cast<double>(costs.back()) - weight * scale));
  }
  rounding /= scale;
  if (factor <= 1) return {std::move(costs), 1 / scale, rounding};
  for (Cost& cost : costs) {
    if (cost != kForbidden) cost /= factor;
  }
  return {std::move(costs), static_cast<double>(factor) / scale, rounding};
}

Cost total_cost(std::span<const Cost> costs, std::span<const Arc> arcs) {
  Cost total = 0;
  for (const Arc arc : arcs) total += costs[arc.index];
  return total;
}

}  // namespace arcwalk

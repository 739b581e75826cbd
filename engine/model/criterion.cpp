#include "model/criterion.hpp"

#include <cmath>

#include "model/numbers.hpp"

namespace arcwalk {
namespace {

/// Totals of weights up to here stay finite.
constexpr double kGreatestWeight = 1e290;

[[noreturn]] void refuse(const Network& network, Arc arc, std::optional<double> alpha, double value) {
  const Weight& weight = network.weight(arc);
  std::string fault = "weighs " + to_string(weight) + ", which ";
  if (value < 0) {
    fault += "is negative (" + short_number(value, 3) + ") at α = " + exact_number(alpha.value_or(0)) +
             ", so no route is shortest. Use an α above " + short_number(least_alpha(weight), 4) +
             ", or a weight that cannot be negative, such as LOGN.";
  } else if (!alpha && weight.kind() == Weight::Kind::lognormal && std::isfinite(weight.inverse(0.5))) {
    fault += "has no finite expected value. Use a σ below π/√3 ≈ 1.8138, or ask for the route at an α.";
  } else {
    fault += "is too large to add up. Use a larger unit for the weights.";
  }
  throw edge_error(network, arc.edge(), fault);
}

}  // namespace

ArcWeights weights_at(const Network& network, std::optional<double> alpha) {
  ArcWeights weights = measure_arcs(
      network, [&](const Weight& weight) { return alpha ? weight.inverse(*alpha) : weight.expected(); });
  for (Arc arc{0}; arc.index < weights.size(); ++arc.index) {
    const double value = weights[arc.index];
    if (!(value >= 0 && value <= kGreatestWeight) && network.passable(arc))
      refuse(network, arc, alpha, value);
  }
  return weights;
}

double total_weight(const ArcWeights& weights, std::span<const Arc> arcs) {
  Sum total;
  for (const Arc arc : arcs) total += weights[arc.index];
  return tidy(total.value());
}

double least_alpha(const Weight& weight) {
  if (weight.kind() != Weight::Kind::normal || weight.is_certain()) return 0;
  constexpr double kPiOverSqrt3 = 1.81379936423421785059;
  return 1 / (1 + std::exp(kPiOverSqrt3 * weight.parameters()[0] / weight.parameters()[1]));
}

}  // namespace arcwalk

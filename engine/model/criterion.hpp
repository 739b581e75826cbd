#pragma once

// Uncertainty reaches the solvers as one plain number an arc, so none of them knows of it.

#include <optional>
#include <span>
#include <vector>

#include "model/walk.hpp"

namespace arcwalk {

/// A number for each arc, at `Arc::index`. It is infinite where the arc is not passable.
using ArcWeights = std::vector<double>;

/// The weight of each passable arc as `measure(weight)` gives it.
template <class Measure>
ArcWeights measure_arcs(const Network& network, Measure&& measure) {
  ArcWeights weights(2 * network.edges.size(), std::numeric_limits<double>::infinity());
  for (Arc arc{0}; arc.index < weights.size(); ++arc.index) {
    if (network.passable(arc)) weights[arc.index] = measure(network.weight(arc));
  }
  return weights;
}

/// Each arc at Φ⁻¹(α), or without an α at its expected value (Zhang and Peng's theorems 4 and 3).
/// Throws bad_input, naming the edge, when a weight is negative or infinite there.
ArcWeights weights_at(const Network& network, std::optional<double> alpha);

/// The total weight of some arcs.
double total_weight(const ArcWeights& weights, std::span<const Arc> arcs);

/// The α below which a weight is negative: 0 for all but a normal one.
double least_alpha(const Weight& weight);

}  // namespace arcwalk

#pragma once

// What the user asks of a fleet on one network, in the user's own numbers: the columns and the options, read
// and checked. The solver, the check and the exports all begin here.

#include "model/plan.hpp"
#include "problems/fleet/options.hpp"

namespace arcwalk::fleet {

/// A limit counts as kept up to this share above it, since sums of weights are rounded.
inline constexpr double kLimitTolerance = 1e-9;

/// What serving an edge once takes.
struct Duty {
  Weight demand;
  /// Without it, serving costs what passing does.
  std::optional<Weight> service_weight;
  /// A vehicle serves lower numbers first.
  std::uint32_t priority = 1;
};

struct Terms {
  Owed owed;
  /// One for each edge.
  std::vector<Duty> duties;
  bool has_classes = false;
  std::vector<NodeId> refills;
  TurnRules rules;
  std::vector<std::string> warnings;

  /// What a step weighs, its turn apart.
  const Weight& weight(const Network& network, Step step) const {
    const std::optional<Weight>& own = duties[step.edge()].service_weight;
    return step.serves && own ? *own : network.weight(step.arc);
  }
  bool is_uncertain(const Network& network) const;
};

/// Throws bad_input, naming the edge or the option, for what cannot be read or is negative at the α.
Terms terms_of(const Network& network, const Options& options);

/// At α, or without one the expected value.
inline double value_at(const Weight& weight, std::optional<double> alpha) {
  return alpha ? weight.inverse(*alpha) : weight.expected();
}

/// The column by whose road classes "--classes road" goes. Nothing when the network has none.
std::optional<std::size_t> road_column(const Network& network);

}  // namespace arcwalk::fleet

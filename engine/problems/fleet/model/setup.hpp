#pragma once

// From a network and the user's terms to an instance, and from its tours back to a solution.

#include "problems/fleet/model/paths.hpp"
#include "problems/fleet/solution.hpp"
#include "problems/fleet/terms.hpp"
#include "problems/route/setup.hpp"

namespace arcwalk::fleet {

struct Setup {
  const Network& network;
  const Options& options;
  /// Nothing is owed to the streets that are left out.
  Terms terms;
  /// The depot, the weights, what is left out, and the warnings.
  route::Setup streets;
  Instance instance;
  Limits limits;

  NodeId depot() const { return streets.problem.start; }
  double demand_of(EdgeId edge) const { return value_at(terms.duties[edge].demand, options.alpha); }
  double service_weight_of(Arc arc) const {
    return value_at(terms.weight(network, {arc, true}), options.alpha);
  }
  /// For each edge, the lesser cost of passing it, rounded down. kForbidden where no route can.
  std::vector<Cost> edge_lengths() const;
};

/// Throws no_solution for a street that no route can reach, carry or serve within a shift, unless it may be
/// left out.
Setup set_up(const Network& network, const Options& options, Workspace* workspace = nullptr);

/// With all its figures, and no bound yet.
Solution solution_of(const Setup& setup, Tracer& tracer, const Tours& tours);

}  // namespace arcwalk::fleet

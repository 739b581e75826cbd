#pragma once

// Makes circuits from relaxed answers, and improves them.

#include "model/random.hpp"
#include "postman/search/balance.hpp"
#include "postman/search/parity.hpp"

namespace arcwalk::search {

/// All its circuits hang on a skeleton: the duties, and a tree of other edges that joins them. For a given
/// skeleton, a T-join finds the best parities and a flow the best directions.
class Builder {
 public:
  Builder(const CircuitProblem& problem, Random& random)
      : problem_(problem), random_(random), solver_(problem) {}

  /// A circuit near passes that have even degrees. It can fail, at the cost kForbidden, on an open route.
  Circuit from_even(PassCounts passes, const Prices& prices);
  /// A circuit near the passes of the flow relaxation. It never fails.
  Circuit from_balanced(PassCounts passes);
  /// Redraws the skeleton within the circuit and solves again, for as long as that pays.
  Circuit descend(Circuit circuit, const Progress& progress);

 private:
  void bridge_pieces(PassCounts& passes, const Prices& prices);
  std::vector<Duty> skeleton_within(const PassCounts& passes);
  Circuit with_best_directions(std::span<const Duty> skeleton, const PassCounts& even);
  Circuit with_best_parities(std::span<const Duty> skeleton, const PassCounts& directed);
  Arc usual_direction(const PassCounts& passes, EdgeId edge);

  const CircuitProblem& problem_;
  Random& random_;
  ParitySolver solver_;
};

/// Two circuits differ in separate patches, each of them balanced by itself. This takes into `circuit` each
/// patch in which `other` is cheaper, where the whole still hangs together.
void take_better_patches(const CircuitProblem& problem, Circuit& circuit, const Circuit& other);

}  // namespace arcwalk::search

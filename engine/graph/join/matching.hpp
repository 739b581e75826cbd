#pragma once

#include "graph/join/odd_sets.hpp"
#include "model/progress.hpp"

namespace arcwalk::join {

/// Raises each terminal of fresh `sets` until it touches a plain node, or gets halfway to another terminal.
void raise_terminals(OddSets& sets);

/// Matches every exposed set, or returns false when there is no join.
///
/// A tree that is left to grow until it succeeds can swallow much of a city, and later trees must undo
/// its work. So the roots take turns, in rounds, with a budget that grows from one round to the next:
/// near pairs settle first, and far ones meet halfway. On street networks that takes close to linear time.
bool match_exposed_sets(OddSets& sets, Progress& progress);

/// The join that a complete matching stands for.
struct Solution {
  /// Every set, each before its children.
  std::vector<SetId> sets;
  /// For each of them, the one arc of the join that leaves it. Every edge of the join is among these.
  std::vector<ArcId> exits;
};

Solution read_solution(const OddSets& sets);

}  // namespace arcwalk::join

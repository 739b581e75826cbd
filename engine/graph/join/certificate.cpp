#include "graph/join/certificate.hpp"

#include <algorithm>

namespace arcwalk::join {
namespace {

/// The length of the solution, or −1 when its odd nodes are not the terminals.
Cost length_as_join(const Core& core, const Solution& solution) {
  std::vector<bool> taken(core.arcs.size());
  for (const ArcId arc : solution.exits) taken[std::min(arc, core.twin(arc))] = true;
  std::vector<std::uint8_t> odd(core.node_count());
  Cost length = 0;
  for (ArcId arc = 0; arc < taken.size(); ++arc) {
    if (!taken[arc]) continue;
    length += core.arcs[arc].length;
    odd[core.head(arc)] ^= 1;
    odd[core.tail(arc)] ^= 1;
  }
  return odd == core.is_terminal ? length : -1;
}

bool all_sets_are_odd(const OddSets& sets, const Solution& solution) {
  std::vector<std::uint8_t> odd = sets.core().is_terminal;
  odd.resize(sets.capacity());
  return std::all_of(solution.sets.rbegin(), solution.sets.rend(), [&](SetId set) {
    if (sets[set].parent != kNone) odd[sets[set].parent] ^= odd[set];
    return odd[set] != 0;
  });
}

/// Adds up each edge's load from the nesting alone, and so does not rely on the potentials.
bool no_edge_is_overdrawn(const OddSets& sets, const Solution& solution) {
  struct Nesting {
    Cost total = 0;
    std::uint32_t depth = 0;
    SetId top = kNone;
  };
  std::vector<Nesting> nesting(sets.capacity());
  for (const SetId set : solution.sets) {
    const Nesting around = sets[set].parent == kNone ? Nesting{0, 0, set} : nesting[sets[set].parent];
    nesting[set] = {around.total + sets.value(set), around.depth + 1, around.top};
  }
  const auto total_around_both = [&](SetId a, SetId b) {
    if (nesting[a].top == kNone || nesting[a].top != nesting[b].top) return Cost{0};
    while (a != b) {
      SetId& deeper = nesting[a].depth > nesting[b].depth ? a : b;
      deeper = sets[deeper].parent;
    }
    return nesting[a].total;
  };
  const Core& core = sets.core();
  return std::all_of(core.arcs.begin(), core.arcs.end(), [&](const Core::OutArc& arc) {
    const NodeId tail = core.head(arc.twin);
    if (tail > arc.head) return true;
    return nesting[tail].total + nesting[arc.head].total - 2 * total_around_both(tail, arc.head) <=
           arc.length;
  });
}

}  // namespace

bool proves_optimal(const OddSets& sets, const Solution& solution) {
  Cost total = 0;
  for (const SetId set : solution.sets) {
    if (sets.value(set) < 0) return false;
    total += sets.value(set);
  }
  return total == length_as_join(sets.core(), solution) && all_sets_are_odd(sets, solution) &&
         no_edge_is_overdrawn(sets, solution);
}

}  // namespace arcwalk::join

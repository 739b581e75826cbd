#include "graph/euler.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <numeric>

#include "graph/disjoint_sets.hpp"

namespace arcwalk {
namespace {

/// One end of a pass: 2i at the tail of pass i and 2i + 1 at its head.
using Slot = std::uint32_t;

/// Nodes with up to this many slots try every pairing: 105 at most.
constexpr std::size_t kMostPairedExactly = 8;
constexpr int kImpossible = 1'000'000'000;

class Transitions {
 public:
  /// One more pass, from the end back to the start, closes the walk. It has no arc and no turn costs.
  Transitions(const Graph& graph, std::span<const Arc> passes, Passes direction, Ends ends,
              const TurnCost& turn_cost)
      : passes_(passes),
        directed_(direction == Passes::as_directed),
        turn_cost_(turn_cost),
        closing_(static_cast<Slot>(2 * passes.size())),
        first_(graph.node_count() + 1),
        slots_(closing_ + 2),
        mate_(closing_ + 2) {
    const auto node_at = [&](Slot slot) {
      if (slot < closing_) return graph.tail(leaving(slot));
      return slot == closing_ ? ends.to : ends.from;
    };
    for (Slot slot = 0; slot < slots_.size(); ++slot) ++first_[node_at(slot)];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    for (Slot slot = closing_ + 2; slot-- > 0;) slots_[--first_[node_at(slot)]] = slot;
  }

  std::vector<Arc> walk() {
    std::vector<NodeId> crossings;
    for (NodeId node = 0; node + 1 < first_.size(); ++node) {
      pair_up(at(node));
      if (at(node).size() > 2) crossings.push_back(node);
    }
    DisjointSets circuits(label_circuits());
    for (const int allowed : {0, kUTurnCost / 20, kUTurnCost / 2, kUTurnCost * 3 / 2, kImpossible - 1}) {
      std::erase_if(crossings, [&](NodeId node) { return splice(at(node), circuits, allowed); });
    }
    std::vector<Arc> arcs;
    arcs.reserve(passes_.size());
    for (Slot slot = mate_[closing_ + 1]; slot < closing_; slot = mate_[slot ^ 1])
      arcs.push_back(leaving(slot));
    assert(arcs.size() == passes_.size());
    return arcs;
  }

 private:
  /// The slots at a node. Once they are paired, each even place holds the mate of the next.
  std::span<Slot> at(NodeId node) { return {slots_.data() + first_[node], slots_.data() + first_[node + 1]}; }

  Arc leaving(Slot slot) const { return slot % 2 == 0 ? passes_[slot / 2] : passes_[slot / 2].flipped(); }

  int cost(Slot a, Slot b) const {
    if (directed_ && a % 2 == b % 2) return kImpossible;
    if (a >= closing_ || b >= closing_) return 0;
    if (a % 2 == 0) std::swap(a, b);
    if (turn_cost_) return turn_cost_(leaving(a).flipped(), leaving(b));
    return leaving(a) == leaving(b) ? kUTurnCost : 0;
  }

  int cost(Slot a, Slot b, Slot c, Slot d) const { return std::min(cost(a, b) + cost(c, d), kImpossible); }

  /// Reorders `slots` into their cheapest pairing, and returns its cost. The depth is four at most.
  int pair_exactly(std::span<Slot> slots) const {
    if (slots.size() == 2) return cost(slots[0], slots[1]);
    std::array<Slot, kMostPairedExactly> best{};
    std::array<Slot, kMostPairedExactly> trial{};
    int least = kImpossible;
    std::copy(slots.begin(), slots.end(), best.begin());
    for (std::size_t i = 1; i < slots.size() && least > 0; ++i) {
      int total = cost(slots[0], slots[i]);
      if (total >= least) continue;
      std::copy(slots.begin(), slots.end(), trial.begin());
      std::swap(trial[1], trial[i]);
      total += pair_exactly(std::span(trial).subspan(2, slots.size() - 2));
      if (total < least) {
        least = total;
        best = trial;
      }
    }
    std::copy_n(best.begin(), slots.size(), slots.begin());
    return least;
  }

  /// For a hub: pairs slots that lie far apart in the order of their edges, and so rarely turn back.
  void pair_far_apart(std::span<Slot> slots) const {
    std::vector<Slot> order(slots.begin(), slots.end());
    const auto key = [&](Slot slot) {
      return std::tuple(directed_ && slot % 2 != 0, slot < closing_ ? leaving(slot).index : kNoEdge, slot);
    };
    std::sort(order.begin(), order.end(), [&](Slot a, Slot b) { return key(a) < key(b); });
    const std::size_t half = order.size() / 2;
    for (std::size_t i = 0; i < half; ++i) {
      slots[2 * i] = order[i];
      slots[2 * i + 1] = order[half + (directed_ ? (i + half / 2) % half : i)];
    }
  }

  void pair_up(std::span<Slot> slots) {
    assert(slots.size() % 2 == 0);
    if (slots.size() > kMostPairedExactly) {
      pair_far_apart(slots);
    } else if (slots.size() > 2) {
      pair_exactly(slots);
    }
    for (std::size_t i = 0; i < slots.size(); i += 2) join(slots[i], slots[i + 1]);
  }

  void join(Slot a, Slot b) {
    mate_[a] = b;
    mate_[b] = a;
  }

  /// Numbers the closed circuits that the pairs form, and returns how many there are.
  std::uint32_t label_circuits() {
    circuit_.assign(passes_.size() + 1, kNoEdge);
    std::uint32_t count = 0;
    for (Slot first = 0; first < mate_.size(); first += 2) {
      if (circuit_[first / 2] != kNoEdge) continue;
      for (Slot slot = first; circuit_[slot / 2] == kNoEdge; slot = mate_[slot ^ 1])
        circuit_[slot / 2] = count;
      ++count;
    }
    return count;
  }

  /// Merges the circuits that meet at a node by exchanging mates, where that adds at most `allowed`.
  /// Returns true when only one circuit is left there.
  bool splice(std::span<Slot> slots, DisjointSets& circuits, int allowed) {
    bool merged = true;
    for (std::size_t i = 2; i < slots.size(); i += 2) {
      for (std::size_t j = 0; j < std::min(i, kMostPairedExactly); j += 2) {
        Slot& a = slots[i];
        Slot& b = slots[i + 1];
        Slot& c = slots[j];
        Slot& d = slots[j + 1];
        if (circuits.find(circuit_[a / 2]) == circuits.find(circuit_[c / 2])) continue;
        if (cost(a, d, b, c) < cost(a, c, b, d)) std::swap(c, d);
        if (cost(a, c, b, d) - cost(a, b, c, d) > allowed) {
          merged = false;
          continue;
        }
        circuits.unite(circuit_[a / 2], circuit_[c / 2]);
        std::swap(b, c);
        join(a, b);
        join(c, d);
      }
    }
    return merged;
  }

  std::span<const Arc> passes_;
  bool directed_;
  const TurnCost& turn_cost_;
  Slot closing_;
  std::vector<std::uint32_t> first_;
  std::vector<Slot> slots_;
  std::vector<Slot> mate_;
  std::vector<std::uint32_t> circuit_;
};

}  // namespace

std::vector<Arc> euler_walk(const Graph& graph, std::span<const Arc> passes, Passes direction, Ends ends,
                            const TurnCost& turn_cost) {
  return Transitions(graph, passes, direction, ends, turn_cost).walk();
}

}  // namespace arcwalk

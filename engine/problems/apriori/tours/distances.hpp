#pragma once

// Two quicker ways to ask for the distances of graph/distances.hpp.

#include <array>
#include <span>
#include <vector>

#include "graph/distances.hpp"
#include "problems/route/route_problem.hpp"

namespace arcwalk::apriori {

/// The distances from a few nodes at once, for the price of little more than one.
class DistanceRows {
 public:
  static constexpr std::size_t kRows = 8;
  using Column = std::array<double, kRows>;

  explicit DistanceRows(const Distances& distances);

  /// At most kRows of them.
  void set_sources(std::span<const NodeId> sources);
  /// The distance from each source.
  Column to(NodeId target) const;

 private:
  const Distances& distances_;
  std::vector<NodeId> sources_;
  std::vector<Column> to_hub_;
};

/// Distances to seven digits, remembered for a search that asks for the same ones again and again.
/// It holds every pair of a small network, and 32 MB of pairs of a large one.
class DistanceCache {
 public:
  explicit DistanceCache(const Distances& distances);

  float between(NodeId from, NodeId to) {
    const std::uint64_t pair = from * stride_ + to;
    Slot& slot = slots_[pair % kMostSlots];
    if (slot.tag != pair / kMostSlots) fill(slot, from, to);
    return slot.distance;
  }
  /// How often a distance had to be computed.
  std::uint64_t misses() const { return misses_; }

 private:
  static constexpr std::uint64_t kMostSlots = 1U << 22;
  struct Slot {
    std::uint32_t tag = ~0U;
    float distance = 0;
  };

  void fill(Slot& slot, NodeId from, NodeId to);

  const Distances& distances_;
  std::uint64_t stride_;
  std::vector<Slot> slots_;
  std::uint64_t misses_ = 0;
};

}  // namespace arcwalk::apriori

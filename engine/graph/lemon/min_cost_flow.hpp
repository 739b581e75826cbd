#pragma once

// C++17, like everything in this folder: see engine/CMakeLists.txt.

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace arcwalk {

struct FlowArc {
  static constexpr int kUnlimited = std::numeric_limits<int>::max();

  std::uint32_t from = 0;
  std::uint32_t to = 0;
  std::int64_t cost = 0;
  int capacity = kUnlimited;
};

struct Flow {
  /// One for each arc.
  std::vector<int> amounts;
  /// One for each node: cost + potential[from] − potential[to] is 0 or more on every arc that has room.
  std::vector<std::int64_t> potentials;
};

/// The cheapest flow in which each node sends out its supply more than it takes in, if there is one.
/// The supplies add up to 0, and no unlimited arc costs less than 0.
std::optional<Flow> minimum_cost_flow(const std::vector<int>& supplies, const std::vector<FlowArc>& arcs);

}  // namespace arcwalk

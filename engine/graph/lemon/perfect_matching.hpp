#pragma once

// C++17, like everything in this folder: see engine/CMakeLists.txt.

#include <cstdint>
#include <vector>

namespace arcwalk {

struct MatchingEdge {
  std::uint32_t u = 0;
  std::uint32_t v = 0;
  std::int64_t cost = 0;
};

/// For each edge, whether it is in a perfect matching of least cost. One must exist.
std::vector<bool> minimum_perfect_matching(std::uint32_t node_count, const std::vector<MatchingEdge>& edges);

}  // namespace arcwalk

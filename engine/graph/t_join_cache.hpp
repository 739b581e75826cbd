#pragma once

#include <optional>

#include "graph/t_join.hpp"

namespace arcwalk {

/// A TJoinSolver with its own copy of the last graph, for callers that build the graph anew for each
/// request, as when the α slider moves.
class TJoinCache {
 public:
  /// Smaller graphs are solved afresh. That is instant, and their answers then never depend on the past.
  static constexpr std::uint32_t kLeastEdgesKept = 5000;

  TJoinCache() = default;
  TJoinCache(const TJoinCache&) = delete;
  TJoinCache& operator=(const TJoinCache&) = delete;

  /// As `minimum_t_join`.
  std::vector<EdgeId> solve(const Graph& graph, std::span<const Cost> costs,
                            std::span<const NodeId> terminals, Progress& progress);

 private:
  Graph graph_;
  std::optional<TJoinSolver> solver_;
};

}  // namespace arcwalk

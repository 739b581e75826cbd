#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "graph/cost.hpp"

namespace arcwalk::join {

/// An arc of the core: its place in `Core::arcs`.
using ArcId = std::uint32_t;
inline constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

/// The T-join problem that is left after the reductions. It has no loops, and its nodes are numbered
/// so that neighbours lie close together in memory.
struct Core {
  struct OutArc {
    /// Twice the edge's cost, which keeps every dual value whole.
    Cost length = 0;
    NodeId head = 0;
    ArcId twin = 0;
  };

  /// The arcs that leave node v are those from `first_arc[v]` up to `first_arc[v + 1]`.
  std::vector<ArcId> first_arc{0};
  std::vector<OutArc> arcs;
  std::vector<std::uint8_t> is_terminal;

  NodeId node_count() const { return static_cast<NodeId>(first_arc.size() - 1); }
  NodeId head(ArcId arc) const { return arcs[arc].head; }
  NodeId tail(ArcId arc) const { return head(twin(arc)); }
  ArcId twin(ArcId arc) const { return arcs[arc].twin; }
};

}  // namespace arcwalk::join

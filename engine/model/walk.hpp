#pragma once

#include <vector>

#include "model/network.hpp"

namespace arcwalk {

/// A way through a network: each arc begins where the one before it ends.
struct Walk {
  NodeId start = 0;
  std::vector<Arc> arcs;

  bool operator==(const Walk&) const = default;
};

/// The nodes that a walk passes, its start included: one more than it has arcs.
std::vector<NodeId> nodes_of(const Network& network, const Walk& walk);

/// How often a walk passes each edge of the network, in either direction.
std::vector<std::uint32_t> passes_of(const Network& network, const Walk& walk);

}  // namespace arcwalk

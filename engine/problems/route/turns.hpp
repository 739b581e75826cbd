#pragma once

#include "graph/euler.hpp"
#include "model/turn_rules.hpp"

namespace arcwalk {

/// Prefers going straight on, and dislikes U-turns and forbidden turns. It keeps nothing of the network.
/// Empty for a network without positions, where only turning back along an edge is known as a turn.
TurnCost turn_cost_of(const Network& network);

}  // namespace arcwalk

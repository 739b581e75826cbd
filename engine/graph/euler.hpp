#pragma once

#include <functional>
#include <span>
#include <vector>

#include "graph/graph.hpp"

namespace arcwalk {

/// How much a traveller dislikes going from one arc into the next: from 0 to about kUTurnCost.
using TurnCost = std::function<int(Arc arriving, Arc leaving)>;
inline constexpr int kUTurnCost = 1000;

/// Whether the passes of an Euler walk keep the direction that they are given in.
enum class Passes : std::uint8_t { either_way, as_directed };

/// An order for `passes` in which they form a walk between the two `ends`. One must exist.
///
/// At each node the passes are paired for the least turn cost, which gives closed circuits; these are
/// then spliced where it adds least. That takes linear time and no recursion, and gives few U-turns,
/// not provably the fewest. Without a `turn_cost`, only turning back along the same edge costs.
std::vector<Arc> euler_walk(const Graph& graph, std::span<const Arc> passes, Passes direction, Ends ends,
                            const TurnCost& turn_cost = {});

}  // namespace arcwalk

#pragma once

// Turn rules as plain lists, and the best route under them by exhaustive search. It shares nothing with the
// engine's own reading of the rules.

#include <array>
#include <map>
#include <optional>
#include <string>

#include "model/random.hpp"
#include "model/walk.hpp"

namespace arcwalk::test {

struct Rulebook {
  /// By from, via and to. −1 forbids the turn.
  std::map<std::array<NodeId, 3>, int> listed;
  int u_turn = 0;
  bool dead_ends_only = false;
  bool both_sides = false;

  /// The members of a request that say the same, each after a comma.
  std::string as_options(const Network& network) const;
  /// What it costs to go on by the last of these arcs, or nothing where that is forbidden.
  std::optional<int> last_turn(const Network& network, const std::vector<Arc>& arcs) const;
};

/// Each turn is listed with this chance, and half of those are forbidden.
Rulebook random_rulebook(Random& random, const Network& network, double share_listed);

/// Adds restrictions of two to four edges, both bans and `only` rules, that some walk could meet.
void add_random_restrictions(Random& random, Network& network, int count);

struct BestRoute {
  int cost = 0;
  /// The fewest of any route at that cost.
  int u_turns = 0;
};

/// By Dijkstra over the last three arcs and the passes still owed. Nothing when there is no legal route.
/// Weights must be whole, and the first attribute, if there is one, is the passes.
std::optional<BestRoute> exhaustive_legal_route(const Network& network, const Rulebook& rules, Ends ends);

}  // namespace arcwalk::test

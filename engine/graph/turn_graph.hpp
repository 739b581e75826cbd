#pragma once

// A directed graph whose walks are exactly the legal walks of a network, at their full price.
//
// What a vehicle may do next depends on the arc that it is on, and on how far it has followed any restriction
// that reaches over several edges. Together these are its *state*. Each arc has a base state, for when the
// earlier arcs do not matter, and one more for each part of a restriction that can lead up to it.
//
// The graph's nodes are *places* and its edges are *moves*. A state is a move, from the place where it is
// entered to the place where it is left, and so is each turn from one state into another. A junction at which
// all turns are free needs none of them: it is one place, with the node's own number. So where there are no
// rules this is the network itself, and it grows only around the junctions that have some.
//
// A walk may begin or end at any place of a junction.

#include <vector>

#include "model/criterion.hpp"
#include "model/turn_rules.hpp"

namespace arcwalk {

using PlaceId = NodeId;
using MoveId = EdgeId;

struct TurnGraph {
  struct Turn {
    double price = 0;
    bool is_u_turn = false;
  };

  /// The node at which each place lies.
  std::vector<NodeId> junctions;
  /// The base states, each numbered as its arc. Then the other states, and then the turns.
  std::vector<Ends> moves;
  /// One for each state.
  std::vector<Arc> arcs;
  std::vector<Turn> turns;

  bool is_state(MoveId move) const { return move < arcs.size(); }
  /// False also for a number beyond the moves, such as a problem gives to links of its own.
  bool is_u_turn(MoveId move) const {
    return !is_state(move) && move < moves.size() && turns[move - arcs.size()].is_u_turn;
  }
  /// The weight of each move: infinite for a state whose arc's is.
  std::vector<double> weigh(const ArcWeights& weights) const;
};

/// Whether each U-turn is a move of its own even where it is free, so that U-turns can be counted.
enum class UTurns : std::uint8_t { as_any_turn, all_apart };

/// Throws too_large past `kTurns`.
TurnGraph turn_graph_of(const Network& network, const TurnRules& rules, UTurns u_turns = UTurns::as_any_turn);

}  // namespace arcwalk

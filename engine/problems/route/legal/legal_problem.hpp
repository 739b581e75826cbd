#pragma once

// The route under turn rules, as a problem on the turn graph: the cheapest walk from a source to a sink that
// does every *task*. A task is a number of passes that any of a few moves can do: the states of an edge, or
// of one side of it.
//
// As in the plain search, a route is nothing but a count for each move. Counts make a route when they balance
// at every place, with one unit from the source to the sink, and hang together. Any order of them is then
// legal.

#include <optional>
#include <vector>

#include "graph/cost.hpp"
#include "graph/graph.hpp"
#include "graph/turn_graph.hpp"
#include "model/owed.hpp"

namespace arcwalk::legal {

struct Task {
  EdgeId edge = 0;
  int passes = 1;
  std::vector<MoveId> moves;
};

inline constexpr std::uint32_t kNoTask = ~std::uint32_t{0};

struct LegalProblem {
  const TurnGraph& turns;
  /// The junctions at which the route starts and ends. kNoNode leaves one free.
  Ends ends;
  /// The turn graph, with free links from the source and to the sink. Edge i is move i.
  Graph graph;
  PlaceId source = 0;
  PlaceId sink = 0;
  /// One for each arc of `graph`, so that its searches can take them. No move can be made backward.
  std::vector<Cost> costs;
  std::vector<Task> tasks;
  /// One for each move.
  std::vector<std::uint32_t> task_of;

  // Set by `keep_reachable`, for the chain of parts that it has chosen.

  /// One for each place: its strongly connected part.
  std::vector<std::uint32_t> parts;
  /// `costs`, less the moves by which a flow could get past a part or a move that the chain needs.
  std::vector<Cost> chain_costs;
  /// One for each move: true where it does a task, and every flow can make it.
  std::vector<bool> serves;

  MoveId move_count() const { return graph.edge_count(); }
  Cost cost(MoveId move) const { return costs[Arc::along(move).index]; }
  bool is_usable(MoveId move) const { return cost(move) != kForbidden; }
  bool is_on_chain(MoveId move) const { return chain_costs[Arc::along(move).index] != kForbidden; }
  /// False for a move from one part to another, which a route makes once at most.
  bool can_come_back(MoveId move) const { return parts[graph.ends(move).from] == parts[graph.ends(move).to]; }
  /// For a task of several moves: true unless they are two, and each other's reverse.
  bool is_at_a_rule(const Task& task) const;
  /// Keeps the tasks of the edges that are marked.
  void keep_tasks(const std::vector<bool>& edges);
};

/// It has no chain yet.
LegalProblem legal_problem(const TurnGraph& turns, std::span<const Cost> move_costs, const Owed& owed,
                           Ends ends);

/// How often each move is made.
using Counts = std::vector<int>;

/// Counts that make a route.
struct Itinerary {
  Counts counts;
  Cost cost = kForbidden;
};

/// For each place, a place that stands for all those that the counts join it to.
std::vector<PlaceId> pieces_of(const LegalProblem& problem, const Counts& counts);

/// The piece of some counts that holds the source. Its cost is kForbidden unless it is balanced and does
/// every task.
Itinerary as_itinerary(const LegalProblem& problem, Counts counts);

}  // namespace arcwalk::legal
